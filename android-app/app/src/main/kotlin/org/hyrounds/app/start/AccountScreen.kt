package org.hyrounds.app.start

import androidx.compose.material.icons.Icons
import androidx.compose.material.icons.filled.Add
import androidx.compose.material.icons.filled.Person
import androidx.compose.material.icons.filled.Place
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.ui.res.stringResource
import androidx.lifecycle.compose.collectAsStateWithLifecycle
import org.hyrounds.app.AppState.Look
import org.hyrounds.app.R
import org.hyrounds.app.navigation.LocalNavigator
import org.hyrounds.app.navigation.Route
import org.hyrounds.app.ui.Choices
import org.hyrounds.app.ui.ColumnScreen
import org.hyrounds.app.ui.Fact
import org.hyrounds.app.ui.Heading
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.Item
import org.hyrounds.app.ui.LocalApp
import org.hyrounds.app.ui.LocalInspector
import org.hyrounds.app.ui.MainAction
import org.hyrounds.app.ui.OtherAction
import org.hyrounds.app.ui.Panel
import org.hyrounds.app.ui.Rows
import org.hyrounds.app.ui.Wrapping
import org.hyrounds.app.ui.rememberErrands
import org.hyrounds.app.ui.stored

private val Looks = mapOf(
    Look.SYSTEM to R.string.look_system,
    Look.LIGHT to R.string.look_light,
    Look.DARK to R.string.look_dark,
    Look.HIGH_CONTRAST to R.string.look_contrast,
)

/** Who is signed in, how the app looks, and the stations on this tablet. */
@Composable
fun AccountScreen() = ColumnScreen(stringResource(R.string.account)) {
    val app = LocalApp.current
    val navigator = LocalNavigator.current
    val errands = rememberErrands()
    val state by app.state().collectAsStateWithLifecycle()
    Panel {
        Fact(stringResource(R.string.account_signed_in), LocalInspector.current)
        MainAction(stringResource(R.string.account_switch), icon = Icons.Filled.Person) { errands.run(app::signOut) }
        Hint(stringResource(R.string.account_switch_text))
    }
    Heading(stringResource(R.string.look))
    Choices(Looks.keys.toList(), state.look, { stringResource(Looks.getValue(it)) }) { errands.run({ app.setLook(it) }) }
    OtherStations()
    Wrapping {
        OtherAction(stringResource(R.string.join_another), icon = Icons.Filled.Add) { navigator.open(Route.Join) }
        if (stored { app.stations.all().none { it.demo() } } ==
            true
        ) {
            OtherAction(stringResource(R.string.demo_open)) { errands.run(app::openDemo) }
        }
    }
}

@Composable
internal fun OtherStations() {
    val app = LocalApp.current
    val errands = rememberErrands()
    val others = stored { app.stations.all().filter { it.key != key } }.orEmpty()
    if (others.isNotEmpty()) Heading(stringResource(R.string.account_stations))
    Rows(others) {
        Item(it.name, if (it.demo()) stringResource(R.string.sync_demo) else "", Icons.Filled.Place) { errands.run({ app.open(it.key) }) }
    }
}
