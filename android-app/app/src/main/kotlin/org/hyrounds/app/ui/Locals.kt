package org.hyrounds.app.ui

import androidx.compose.runtime.compositionLocalOf
import androidx.compose.runtime.staticCompositionLocalOf
import org.hyrounds.app.AppContainer
import org.hyrounds.app.OpenStation
import org.hyrounds.app.risk.RiskState
import org.hyrounds.station.Station

val LocalApp = staticCompositionLocalOf<AppContainer> { error("No tablet is in scope.") }

/** The open station's store, sync and risk service. */
val LocalOpenStation = staticCompositionLocalOf<OpenStation> { error("No station is open.") }

/** The open station's model. It changes when a new revision arrives. */
val LocalStation = compositionLocalOf<Station> { error("No model has arrived.") }

val LocalRisk = compositionLocalOf<RiskState> { error("No station is open.") }

/** The name of whoever is signed in. */
val LocalInspector = compositionLocalOf { "" }

/** Shows the user why something that they asked for was not done. */
val LocalReport = staticCompositionLocalOf<(Throwable) -> Unit> { { throw it } }
