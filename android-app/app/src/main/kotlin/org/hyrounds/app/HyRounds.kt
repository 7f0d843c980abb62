package org.hyrounds.app

import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.safeDrawingPadding
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Surface
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.CompositionLocalProvider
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
import org.hyrounds.app.ui.HyRoundsTheme
import org.hyrounds.app.ui.LocalApp
import org.hyrounds.app.ui.LocalInspector
import org.hyrounds.app.ui.LocalOpenStation
import org.hyrounds.app.ui.LocalReport
import org.hyrounds.app.ui.LocalRisk
import org.hyrounds.app.ui.LocalStation
import org.hyrounds.app.ui.Notice
import org.hyrounds.app.ui.failureWords

/** The whole app: first start, sign-in, or the open station. */
@Composable
fun HyRounds(app: AppContainer, state: AppState, stack: BackStack) = HyRoundsTheme(state.look) {
    var failure by remember { mutableStateOf<Throwable?>(null) }
    val report = remember { { cause: Throwable -> failure = cause } }
    CompositionLocalProvider(LocalApp provides app, LocalReport provides report, LocalInspector provides state.inspector) {
        Surface(Modifier.fillMaxSize(), color = MaterialTheme.colorScheme.background) {
            Box(Modifier.safeDrawingPadding()) {
                state.station?.let { open -> key(open) { InStation(open, stack) } }
            }
        }
        failure?.let {
            Notice(stringResource(R.string.not_done), onClose = { failure = null }) { Text(failureWords(failure ?: return@Notice)) }
        }
    }
}

@Composable
private fun InStation(open: OpenStation, stack: BackStack) {
    val risk by open.risk.state().collectAsStateWithLifecycle()
    val station = risk.station ?: return
    CompositionLocalProvider(LocalOpenStation provides open, LocalRisk provides risk, LocalStation provides station) { Shell(stack) }
}
