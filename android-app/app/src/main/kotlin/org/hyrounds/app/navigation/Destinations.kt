package org.hyrounds.app.navigation

import androidx.compose.runtime.Composable
import androidx.compose.ui.res.stringResource
import org.hyrounds.app.R
import org.hyrounds.app.component.ComponentScreen
import org.hyrounds.app.plant.PlantScreen
import org.hyrounds.app.scan.ScanScreen
import org.hyrounds.app.scan.SearchScreen
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.Screen

/** The screen of each route. */
@Composable
internal fun Destination(route: Route) {
    when (route) {
        Route.Today, Route.Records, Route.Sync, Route.Account -> Screen(route.toString()) {}

        is Route.Form, is Route.NewRecord, is Route.Record, is Route.Saved, is Route.Round -> Screen(route.toString()) {}

        // Finding things, and analysis.
        Route.Plant -> PlantScreen()

        is Route.OnDrawing -> PlantScreen(route.component)

        Route.Search -> SearchScreen()

        Route.Scan -> ScanScreen()

        is Route.Component -> ComponentScreen(route.id)

        Route.Risk, is Route.WhyItMoved -> Screen(route.toString()) {}
    }
}

/** What fills the right pane until something in the list is chosen. */
@Composable
internal fun BesideList(list: Route) {
    when (list) {
        else -> Hint(stringResource(R.string.pick_from_list))
    }
}
