package org.hyrounds.app

import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.safeDrawingPadding
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Surface
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.CompositionLocalProvider
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.stringResource
import androidx.lifecycle.compose.collectAsStateWithLifecycle
import org.hyrounds.app.navigation.BackStack
import org.hyrounds.app.navigation.Shell
import org.hyrounds.app.start.AwaitingModel
import org.hyrounds.app.start.SignInScreen
import org.hyrounds.app.start.Welcome
import org.hyrounds.app.ui.HyRoundsTheme
import org.hyrounds.app.ui.LocalApp
import org.hyrounds.app.ui.LocalInspector
import org.hyrounds.app.ui.LocalOpenStation
import org.hyrounds.app.ui.LocalReport
import org.hyrounds.app.ui.LocalRisk
import org.hyrounds.app.ui.LocalStation
import org.hyrounds.app.ui.Notice
import org.hyrounds.app.ui.failureWords
import org.hyrounds.app.ui.perform

/** The whole app: first start, sign-in, or the open station. */
@Composable
fun HyRounds(app: AppContainer, state: AppState, stack: BackStack) = HyRoundsTheme(state.look) {
    var failure by remember { mutableStateOf<Throwable?>(null) }
    val report = remember { { cause: Throwable -> failure = cause } }
    // Whoever signs in next must not find the last inspector's screens, or the answers that those hold.
    LaunchedEffect(state.inspector) { if (state.inspector.isEmpty()) stack.clear() }
    CompositionLocalProvider(LocalApp provides app, LocalReport provides report, LocalInspector provides state.inspector) {
        Surface(Modifier.fillMaxSize(), color = MaterialTheme.colorScheme.background) {
            Box(Modifier.safeDrawingPadding()) {
                val open = state.station
                if (open == null) Welcome() else key(open.key) { InStation(open, stack) }
            }
        }
        failure?.let { cause -> Notice(stringResource(R.string.not_done), onClose = { failure = null }) { Text(failureWords(cause)) } }
    }
}

@Composable
private fun InStation(open: OpenStation, stack: BackStack) {
    val app = LocalApp.current
    val risk by open.risk.state().collectAsStateWithLifecycle()
    CompositionLocalProvider(LocalOpenStation provides open, LocalRisk provides risk) {
        val station = risk.station
        if (station == null) {
            AwaitingModel(risk)
        } else {
            LaunchedEffect(station) { app.threads.disk().perform({ app.stations.rename(open.key, station.site.name) }) {} }
            CompositionLocalProvider(LocalStation provides station) {
                if (LocalInspector.current.isEmpty()) SignInScreen() else Shell(stack)
            }
        }
    }
}
