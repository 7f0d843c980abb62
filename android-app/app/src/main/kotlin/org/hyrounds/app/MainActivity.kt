package org.hyrounds.app

import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import android.content.IntentFilter
import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.activity.SystemBarStyle
import androidx.activity.compose.setContent
import androidx.activity.enableEdgeToEdge
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.core.os.BundleCompat
import androidx.lifecycle.compose.collectAsStateWithLifecycle
import org.hyrounds.app.navigation.BackStack
import org.hyrounds.app.navigation.Visit
import org.hyrounds.app.start.Unopened
import org.hyrounds.app.ui.HyRoundsTheme
import org.hyrounds.app.ui.isDark
import org.hyrounds.app.ui.perform

private const val VISITS = "visits"

class MainActivity : ComponentActivity() {
    internal lateinit var stack: BackStack
    private val app by lazy { HyRoundsApp.containerOf(this) }
    private var unopened by mutableStateOf<Throwable?>(null)

    private val eachMinute = object : BroadcastReceiver() {
        override fun onReceive(context: Context, intent: Intent) = refresh()
    }

    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        stack =
            BackStack(
                savedInstanceState?.let {
                    BundleCompat.getSerializable(it, VISITS, ArrayList::class.java)
                }?.filterIsInstance<Visit>(),
            )
        setContent {
            val state: AppState? by app.state().collectAsStateWithLifecycle()
            unopened?.let { HyRoundsTheme(AppState.Look.SYSTEM) { Unopened(it) } }
            state?.let {
                val dark = it.look.isDark()
                LaunchedEffect(dark) {
                    val bars = SystemBarStyle.auto(android.graphics.Color.TRANSPARENT, android.graphics.Color.TRANSPARENT) { dark }
                    enableEdgeToEdge(bars, bars)
                }
                HyRounds(app, it, stack)
            }
        }
    }

    override fun onStart() {
        super.onStart()
        registerReceiver(eachMinute, IntentFilter(Intent.ACTION_TIME_TICK))
        refresh { if (app.stations.all().any { !it.demo() }) app.syncSoon() }
    }

    override fun onStop() {
        unregisterReceiver(eachMinute)
        super.onStop()
    }

    override fun onSaveInstanceState(outState: Bundle) {
        super.onSaveInstanceState(outState)
        outState.putSerializable(VISITS, ArrayList(stack.visits))
    }

    private fun refresh(then: () -> Unit = {}) = app.threads.disk().perform({
        app.refresh()
        then()
    }) { unopened = it.exceptionOrNull() }
}
