package org.hyrounds.app.start

import androidx.activity.compose.BackHandler
import androidx.compose.foundation.Image
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.ColumnScope
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.layout.widthIn
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.material.icons.Icons
import androidx.compose.material.icons.filled.PlayArrow
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Surface
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.clip
import androidx.compose.ui.draw.scale
import androidx.compose.ui.res.painterResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.semantics.heading
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.text.style.TextAlign
import androidx.compose.ui.unit.dp
import org.hyrounds.app.R
import org.hyrounds.app.data.NewerDataException
import org.hyrounds.app.risk.RiskState
import org.hyrounds.app.sync.Bundles
import org.hyrounds.app.sync.SyncNow
import org.hyrounds.app.ui.Banner
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.LocalApp
import org.hyrounds.app.ui.MainAction
import org.hyrounds.app.ui.OtherAction
import org.hyrounds.app.ui.Panel
import org.hyrounds.app.ui.Symbols
import org.hyrounds.app.ui.Tone
import org.hyrounds.app.ui.Working
import org.hyrounds.app.ui.failureWords
import org.hyrounds.app.ui.rememberErrands
import org.hyrounds.app.ui.stored

/** A narrow, centred page under the logo, for all that comes before the station's own screens. */
@Composable
internal fun FrontPage(title: String, text: String, content: @Composable ColumnScope.() -> Unit) =
    Box(Modifier.fillMaxSize().verticalScroll(rememberScrollState()), Alignment.Center) {
        Column(Modifier.widthIn(max = 480.dp).padding(24.dp), Arrangement.spacedBy(12.dp), Alignment.CenterHorizontally) {
            Image(painterResource(R.drawable.logo), null, Modifier.size(80.dp).clip(MaterialTheme.shapes.extraLarge).scale(1.45f))
            Text(title, Modifier.semantics { heading() }, style = MaterialTheme.typography.headlineMedium, textAlign = TextAlign.Center)
            Text(text, Modifier.padding(bottom = 8.dp), MaterialTheme.colorScheme.onSurfaceVariant, textAlign = TextAlign.Center)
            content()
        }
    }

/** The first start. */
@Composable
fun Welcome() {
    val app = LocalApp.current
    val errands = rememberErrands()
    var joining by rememberSaveable { mutableStateOf(false) }
    BackHandler(joining) { joining = false }
    if (joining) return JoinScreen { joining = false }
    FrontPage(stringResource(R.string.app_name), stringResource(R.string.welcome_text)) {
        MainAction(stringResource(R.string.join_server), Modifier.fillMaxWidth(), Symbols.Sync, enabled = !errands.busy) { joining = true }
        OtherAction(stringResource(R.string.demo_open), Modifier.fillMaxWidth(), Icons.Filled.PlayArrow, !errands.busy) {
            errands.run(app::openDemo)
        }
        if (errands.busy) Working(stringResource(R.string.demo_opening)) else Hint(stringResource(R.string.demo_text))
    }
}

/** Between enrolment and the arrival of the station's model. */
@Composable
fun AwaitingModel(risk: RiskState) {
    val arrived = stored { store.generation() > 0 }
    if (arrived != false && risk.failure.isEmpty()) {
        return Box(Modifier.fillMaxSize(), Alignment.Center) { Working(stringResource(R.string.opening)) }
    }
    FrontPage(stringResource(R.string.awaiting_title), stringResource(R.string.awaiting_text)) {
        if (risk.failure.isNotEmpty()) Banner(Tone.DANGER, stringResource(R.string.awaiting_unreadable), risk.failure)
        Panel { SyncNow() }
        Panel { Bundles() }
        OtherStations()
    }
}

/** In place of the app, when its database cannot be opened. */
@Composable
fun Unopened(cause: Throwable) = Surface(Modifier.fillMaxSize(), color = MaterialTheme.colorScheme.background) {
    val why = if (cause is NewerDataException) stringResource(R.string.unopened_newer) else failureWords(cause)
    FrontPage(stringResource(R.string.unopened_title), stringResource(R.string.unopened_text)) { Banner(Tone.DANGER, why) }
}
