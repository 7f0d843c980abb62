package org.hyrounds.app.start

import android.os.Build
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.heightIn
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.text.input.KeyboardType
import androidx.compose.ui.unit.dp
import org.hyrounds.app.R
import org.hyrounds.app.scan.CodeScanner
import org.hyrounds.app.ui.Banner
import org.hyrounds.app.ui.Errands
import org.hyrounds.app.ui.Field
import org.hyrounds.app.ui.LocalApp
import org.hyrounds.app.ui.MainAction
import org.hyrounds.app.ui.OtherAction
import org.hyrounds.app.ui.Panel
import org.hyrounds.app.ui.Symbols
import org.hyrounds.app.ui.TextAction
import org.hyrounds.app.ui.Tone
import org.hyrounds.app.ui.Working
import org.hyrounds.app.ui.failureWords
import org.hyrounds.sync.wire.Invitation

/** Enrols this tablet, by the console's QR code or by its typed code. */
@Composable
fun JoinScreen(onCancel: () -> Unit) {
    val app = LocalApp.current
    var scanning by rememberSaveable { mutableStateOf(false) }
    var address by rememberSaveable { mutableStateOf("") }
    var code by rememberSaveable { mutableStateOf("") }
    var name by rememberSaveable { mutableStateOf(Build.MODEL.orEmpty()) }
    var failure by remember { mutableStateOf<Throwable?>(null) }
    val errands = remember { Errands(app.threads.slow()) { failure = it } }

    fun join(invitation: () -> Invitation) {
        failure = null
        scanning = false
        errands.run({ app.sync(app.join(invitation(), name.trim())) { false } })
    }

    FrontPage(stringResource(R.string.join_server), stringResource(R.string.join_text)) {
        failure?.let { Banner(Tone.DANGER, stringResource(R.string.join_failed), failureWords(it)) }
        if (errands.busy) {
            Working(stringResource(R.string.join_running))
        } else if (scanning) {
            CodeScanner(Modifier.fillMaxWidth().heightIn(max = 400.dp)) { text -> join { Invitation.scanned(text) } }
            OtherAction(stringResource(R.string.join_type), Modifier.fillMaxWidth()) { scanning = false }
        } else {
            Field(stringResource(R.string.join_name), name) { name = it.take(60) }
            MainAction(stringResource(R.string.join_scan), Modifier.fillMaxWidth(), Symbols.Scan) { scanning = true }
            Panel {
                Field(stringResource(R.string.join_address), address, keyboard = KeyboardType.Uri) { address = it }
                Field(stringResource(R.string.join_code), code, keyboard = KeyboardType.Password) { code = it }
                OtherAction(
                    stringResource(R.string.join_typed),
                    Modifier.fillMaxWidth(),
                    enabled =
                    address.isNotBlank() && code.isNotBlank(),
                ) {
                    join { Invitation.typed(address, code) }
                }
            }
            TextAction(stringResource(R.string.cancel), onClick = onCancel)
        }
    }
}
