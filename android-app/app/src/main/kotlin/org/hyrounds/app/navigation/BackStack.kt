package org.hyrounds.app.navigation

import androidx.compose.runtime.Stable
import androidx.compose.runtime.compositionLocalOf
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import java.io.Serializable
import java.util.UUID

/** One opening of a screen. Its [id] keys the state that the screen has saved. */
data class Visit(val route: Route, val id: String = UUID.randomUUID().toString()) : Serializable

/** The open screens, of which the first is a tab. */
@Stable
class BackStack(saved: List<Visit>? = null) {
    var visits by mutableStateOf(saved ?: listOf(Visit(Route.Today)))
        private set

    fun startAt(tab: Route) {
        visits = listOf(visits.first().takeIf { it.route == tab } ?: Visit(tab))
    }

    fun clear() {
        visits = listOf(Visit(Route.Today))
    }

    fun open(route: Route) {
        visits += Visit(route)
    }

    fun back() {
        if (visits.size > 1) visits = visits.dropLast(1) else startAt(Route.Today)
    }

    /** Closes all that is above [visit], and [visit] too unless it is kept; then opens [next]. */
    internal fun goOn(visit: Visit, keep: Boolean, next: Route?) {
        val index = visits.indexOf(visit)
        if (index >= 0) {
            visits = (visits.take(if (keep) index + 1 else index) + listOfNotNull(next?.let(::Visit))).ifEmpty { visits }
        }
    }
}

/**
 * One screen's way to others.
 *
 * @property beside the screen that is open to the right of this one, for marking it in a list
 */
@Stable
class Navigator(private val stack: BackStack, private val visit: Visit?, val canGoBack: Boolean, val beside: Route? = null) {
    /** Opens a screen from this one, in place of any that this one had opened. */
    fun open(route: Route) = if (visit == null) stack.open(route) else stack.goOn(visit, keep = true, route)

    /** Opens a screen in this one's place. */
    fun replace(route: Route) = if (visit == null) stack.open(route) else stack.goOn(visit, keep = false, route)

    fun back() = if (visit == null) stack.back() else stack.goOn(visit, keep = false, null)

    /** For a second pane of the same screen, which needs no arrow of its own. */
    fun withoutBack() = Navigator(stack, visit, canGoBack = false, beside)

    fun toTab(tab: Route) = stack.startAt(tab)
}

val LocalNavigator = compositionLocalOf { Navigator(BackStack(), null, canGoBack = false) }
