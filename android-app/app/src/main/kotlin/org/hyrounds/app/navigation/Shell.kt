package org.hyrounds.app.navigation

import androidx.activity.compose.BackHandler
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.BoxWithConstraints
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.RowScope
import androidx.compose.foundation.layout.Spacer
import androidx.compose.foundation.layout.fillMaxHeight
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.text.TextAutoSize
import androidx.compose.foundation.verticalScroll
import androidx.compose.material.icons.Icons
import androidx.compose.material.icons.automirrored.filled.List
import androidx.compose.material.icons.filled.Home
import androidx.compose.material3.HorizontalDivider
import androidx.compose.material3.Icon
import androidx.compose.material3.NavigationBar
import androidx.compose.material3.NavigationBarItem
import androidx.compose.material3.NavigationRail
import androidx.compose.material3.NavigationRailItem
import androidx.compose.material3.Text
import androidx.compose.material3.VerticalDivider
import androidx.compose.runtime.Composable
import androidx.compose.runtime.CompositionLocalProvider
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.compositionLocalOf
import androidx.compose.runtime.key
import androidx.compose.runtime.saveable.rememberSaveableStateHolder
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.vector.ImageVector
import androidx.compose.ui.platform.LocalDensity
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.unit.dp
import androidx.compose.ui.unit.sp
import org.hyrounds.app.R
import org.hyrounds.app.ui.Symbols

private class Tab(val route: Route, val label: Int, val icon: ImageVector)

private val Tabs = listOf(
    Tab(Route.Today, R.string.tab_today, Icons.Filled.Home),
    Tab(Route.Plant, R.string.tab_plant, Symbols.Valve),
    Tab(Route.Risk, R.string.tab_risk, Symbols.Chart),
    Tab(Route.Records, R.string.tab_records, Icons.AutoMirrored.Filled.List),
    Tab(Route.Sync, R.string.tab_sync, Symbols.Sync),
)

/** Whether there is room for two panes. */
val LocalWide = compositionLocalOf { false }

/** The tabs and the open screens: two panes on a tablet, one on a phone or with very large text. */
@Composable
fun Shell(stack: BackStack) = BoxWithConstraints {
    val rail = maxWidth >= 600.dp
    val wide = maxWidth >= 840.dp * maxOf(1f, LocalDensity.current.fontScale * 0.8f)
    val tab = stack.visits.first().route
    BackHandler(stack.visits.size > 1 || tab != Route.Today, stack::back)
    Column {
        Row(Modifier.weight(1f)) {
            if (rail) {
                NavigationRail(Modifier.verticalScroll(rememberScrollState()).height(maxOf(this@BoxWithConstraints.maxHeight, 400.dp))) {
                    Spacer(Modifier.height(8.dp))
                    Tabs.forEach {
                        NavigationRailItem(tab == it.route, {
                            stack.startAt(it.route)
                        }, { Icon(it.icon, null) }, Modifier.padding(vertical = 6.dp), label = { TabLabel(it) })
                    }
                }
                VerticalDivider()
            }
            CompositionLocalProvider(LocalWide provides wide) { Panes(stack, wide) }
        }
        if (!rail && stack.visits.size == 1) {
            HorizontalDivider()
            NavigationBar {
                Tabs.forEach {
                    NavigationBarItem(tab == it.route, { stack.startAt(it.route) }, { Icon(it.icon, null) }, label = { TabLabel(it) })
                }
            }
        }
    }
}

@Composable
private fun TabLabel(tab: Tab) =
    Text(stringResource(tab.label), Modifier.padding(horizontal = 4.dp), autoSize = TextAutoSize.StepBased(6.sp, 14.sp), maxLines = 1)

@Composable
private fun RowScope.Panes(stack: BackStack, wide: Boolean) {
    val visits = stack.visits
    val top = visits.last()
    val parent = visits.lastOrNull { it.route.pane != Pane.DETAIL }?.takeIf { wide && it != top && it.route.pane != Pane.FULL }
    val states = rememberSaveableStateHolder()
    for (visit in listOfNotNull(parent, top)) {
        key(visit.id) {
            val leads = visit == parent || (wide && visit.route.pane == Pane.LIST)
            val beside = visits.getOrNull(visits.indexOf(visit) + 1)?.route
            Box(Modifier.weight(if (leads && visit.route.pane == Pane.LIST) 2f else 3f)) {
                CompositionLocalProvider(LocalNavigator provides Navigator(stack, visit, visit != visits.first(), beside)) {
                    states.SaveableStateProvider(visit.id) { Destination(visit.route) }
                }
            }
            DisposableEffect(Unit) { onDispose { if (visit !in stack.visits) states.removeState(visit.id) } }
            if (leads) VerticalDivider()
        }
    }
    if (wide && top.route.pane == Pane.LIST) {
        Box(Modifier.weight(3f).fillMaxHeight(), Alignment.Center) {
            CompositionLocalProvider(LocalNavigator provides Navigator(stack, top, canGoBack = false)) { BesideList(top.route) }
        }
    }
}
