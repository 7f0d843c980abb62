package org.hyrounds.app.start

import androidx.activity.compose.BackHandler
import androidx.compose.foundation.BorderStroke
import androidx.compose.foundation.background
import androidx.compose.foundation.border
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.heightIn
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.layout.widthIn
import androidx.compose.foundation.shape.CircleShape
import androidx.compose.material.icons.Icons
import androidx.compose.material.icons.automirrored.filled.ArrowBack
import androidx.compose.material.icons.filled.Person
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Surface
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.res.stringArrayResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.semantics.contentDescription
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.dp
import org.hyrounds.app.R
import org.hyrounds.app.data.Pins
import org.hyrounds.app.data.Pins.Answer
import org.hyrounds.app.sync.SyncNow
import org.hyrounds.app.ui.Banner
import org.hyrounds.app.ui.Field
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.IconAction
import org.hyrounds.app.ui.Item
import org.hyrounds.app.ui.LocalApp
import org.hyrounds.app.ui.LocalOpenStation
import org.hyrounds.app.ui.LocalStation
import org.hyrounds.app.ui.MainAction
import org.hyrounds.app.ui.Rows
import org.hyrounds.app.ui.Symbols
import org.hyrounds.app.ui.Tone
import org.hyrounds.app.ui.rememberErrands
import org.hyrounds.app.ui.stored

/** Who is on shift: a name, then a PIN. It needs no network. */
@Composable
fun SignInScreen() {
    val demoNames = if (LocalOpenStation.current.demo) stringArrayResource(R.array.demo_inspectors).toList() else emptyList()
    val (roster, known) = stored { roster() to pins.names() } ?: return
    var name by rememberSaveable { mutableStateOf("") }
    var typed by rememberSaveable { mutableStateOf("") }
    BackHandler(name.isNotEmpty()) { name = "" }
    if (name.isNotEmpty()) return PinEntry(name, isNew = name !in known) { name = "" }
    FrontPage(LocalStation.current.site.name, stringResource(R.string.sign_in_who)) {
        Rows(roster.ifEmpty { (known + demoNames).distinct().sorted() }) {
            Item(it, icon = Icons.Filled.Person, tone = Tone.INFO) {
                name =
                    it
            }
        }
        if (roster.isEmpty()) {
            Field(stringResource(R.string.sign_in_other), typed) { typed = it.take(60) }
            if (typed.isNotBlank()) MainAction(stringResource(R.string.next), Modifier.fillMaxWidth()) { name = typed.trim() }
        } else {
            Hint(stringResource(R.string.sign_in_missing))
            SyncNow(quiet = true)
        }
        OtherStations()
    }
}

@Composable
private fun PinEntry(name: String, isNew: Boolean, onCancel: () -> Unit) {
    val app = LocalApp.current
    val open = LocalOpenStation.current
    val errands = rememberErrands()
    // Not saveable: a PIN must not reach the saved state on disk.
    var digits by remember { mutableStateOf("") }
    var first by remember { mutableStateOf("") }
    var problem by remember { mutableIntStateOf(0) }

    fun entered(pin: String) {
        digits = ""
        when {
            isNew && first.isEmpty() -> first = pin

            isNew && first != pin -> problem = R.string.pin_differs.also { first = "" }

            else -> errands.run({ app.signIn(open, name, pin).also { open.changed() } }) {
                problem = if (it == Answer.WAIT) {
                    R.string.pin_wait
                } else if (it == Answer.WRONG) {
                    R.string.pin_wrong
                } else {
                    0
                }
            }
        }
    }

    val prompt = if (!isNew) {
        R.string.pin_enter
    } else if (first.isEmpty()) {
        R.string.pin_choose
    } else {
        R.string.pin_again
    }
    FrontPage(name, stringResource(prompt)) {
        val spoken = stringResource(R.string.pin_progress, digits.length, Pins.DIGITS)
        Row(Modifier.padding(bottom = 8.dp).semantics { contentDescription = spoken }, Arrangement.spacedBy(16.dp)) {
            val ink = MaterialTheme.colorScheme.primary
            repeat(Pins.DIGITS) {
                Box(
                    Modifier.size(20.dp).border(2.dp, ink, CircleShape).background(
                        if (it <
                            digits.length
                        ) {
                            ink
                        } else {
                            Color.Transparent
                        },
                        CircleShape,
                    ),
                )
            }
        }
        if (problem !=
            0
        ) {
            Banner(
                Tone.DANGER,
                stringResource(problem),
                if (problem ==
                    R.string.pin_wait
                ) {
                    stringResource(R.string.pin_forgotten)
                } else {
                    ""
                },
            )
        }
        Keypad(onCancel, onErase = { digits = digits.dropLast(1) }) { digit ->
            problem = 0
            digits += digit
            if (digits.length == Pins.DIGITS) entered(digits)
        }
    }
}

/** Larger keys than a keyboard's, for gloves. */
@Composable
private fun Keypad(onCancel: () -> Unit, onErase: () -> Unit, onDigit: (Char) -> Unit) {
    for (row in listOf("123", "456", "789", "0")) {
        Row(Modifier.widthIn(max = 360.dp), Arrangement.spacedBy(12.dp), Alignment.CenterVertically) {
            if (row ==
                "0"
            ) {
                Box(Modifier.weight(1f), Alignment.Center) {
                    IconAction(Icons.AutoMirrored.Filled.ArrowBack, stringResource(R.string.back), onCancel)
                }
            }
            for (digit in row) {
                Surface(
                    {
                        onDigit(digit)
                    },
                    Modifier.weight(
                        1f,
                    ).heightIn(
                        min = 76.dp,
                    ),
                    shape = MaterialTheme.shapes.large,
                    border = BorderStroke(1.dp, MaterialTheme.colorScheme.outline),
                ) {
                    Box(contentAlignment = Alignment.Center) { Text("$digit", style = MaterialTheme.typography.headlineMedium) }
                }
            }
            if (row ==
                "0"
            ) {
                Box(Modifier.weight(1f), Alignment.Center) { IconAction(Symbols.Erase, stringResource(R.string.pin_erase), onErase) }
            }
        }
    }
}
