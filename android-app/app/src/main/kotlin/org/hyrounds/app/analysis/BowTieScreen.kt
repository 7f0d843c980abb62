package org.hyrounds.app.analysis

import androidx.compose.foundation.BorderStroke
import androidx.compose.foundation.Canvas
import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.FlowRow
import androidx.compose.foundation.layout.FlowRowScope
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.layout.heightIn
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Surface
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.remember
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Path
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.unit.dp
import org.hyrounds.app.R
import org.hyrounds.app.navigation.LocalNavigator
import org.hyrounds.app.navigation.LocalWide
import org.hyrounds.app.navigation.Route
import org.hyrounds.app.risk.RiskSnapshot
import org.hyrounds.app.ui.ColumnScreen
import org.hyrounds.app.ui.Heading
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.LocalStation
import org.hyrounds.app.ui.Tag
import org.hyrounds.app.ui.Tone
import org.hyrounds.app.ui.TouchTarget
import org.hyrounds.app.ui.WithAnswer
import org.hyrounds.app.ui.WithRisk
import org.hyrounds.app.ui.analysed
import org.hyrounds.app.ui.asWords
import org.hyrounds.app.ui.chanceWords
import org.hyrounds.app.ui.colors
import org.hyrounds.app.ui.targetName
import org.hyrounds.assessment.methods.BarrierHealth
import org.hyrounds.station.Barrier
import org.hyrounds.station.Hazard
import org.hyrounds.station.Logic

private const val CAUSES_SHOWN = 4

/** A hazard from the top down, so that it fits a phone: causes, the top event, each barrier in turn, and the outcomes. */
@Composable
fun BowTieScreen(id: String) {
    val hazard = LocalStation.current.logic.hazards[id] ?: return GoneScreen(id)
    val top = Logic.eventOf(hazard.top)
    ColumnScreen(hazard.name, stringResource(R.string.bow_tie_hint)) {
        WithRisk { snapshot ->
            val assessment = snapshot.assessment
            Column {
                Heading(stringResource(R.string.bow_tie_causes), Modifier.padding(bottom = 8.dp))
                WithAnswer(
                    analysed(top) { _, now ->
                        causesOf(top, now).take(CAUSES_SHOWN)
                    },
                ) { causes ->
                    Wing {
                        for (cause in causes) {
                            val open = assessment.openFindings.any { it.event == cause.event }
                            val part = Route.Component(snapshot.station.plant.event(cause.event).component.id)
                            val state = stringResource(R.string.health_finding).takeIf { open }
                            Node(Modifier.weight(1f), targetName(cause.event), chanceWords(cause.probability), part, state, Tone.DANGER)
                        }
                    }
                }
                Funnel(narrowing = true)
                Knot {
                    val chance = assessment.risk(top)?.probability ?: assessment.events.getValue(top).probability
                    val route = snapshot.station.plant.events()[top]?.let { Route.Component(it.component.id) } ?: Route.Target(top)
                    Node(it, targetName(top), chanceWords(chance), route, stringResource(R.string.bow_tie_top), Tone.INFO)
                }
                hazard.barriers.values.forEach { barrier -> BarrierNode(hazard, barrier, snapshot) }
                Funnel(narrowing = false)
                Wing {
                    for (outcome in hazard.outcomes.keys) {
                        val target = "$id/$outcome"
                        val over = stringResource(R.string.limit_over).takeIf {
                            assessment.limits.any {
                                it.limit.target == target &&
                                    it.exceeded()
                            }
                        }
                        val chance = chanceWords(assessment.outcomes.getValue(target).probability)
                        Node(Modifier.weight(1f), outcome.asWords(), chance, Route.Target(target), over, Tone.DANGER)
                    }
                }
            }
        }
    }
}

@Composable
private fun BarrierNode(hazard: Hazard, barrier: Barrier, snapshot: RiskSnapshot) {
    val target = "${hazard.id}/${barrier.id}"
    val health = remember(snapshot) { BarrierHealth.of(hazard, barrier, snapshot.station.logic, snapshot.assessment, snapshot.due) }
    val (words, tone) = when (health) {
        BarrierHealth.BYPASSED -> R.string.mark_bypassed to Tone.DANGER
        BarrierHealth.FINDING_OPEN -> R.string.health_finding to Tone.DANGER
        BarrierHealth.TESTS_OVERDUE -> R.string.health_overdue to Tone.WARNING
        BarrierHealth.SET_BY_MODEL -> R.string.health_fixed to Tone.NEUTRAL
        BarrierHealth.SOUND -> R.string.health_sound to Tone.GOOD
    }
    val fails = stringResource(R.string.bow_tie_fails, chanceWords(snapshot.assessment.barriers.getValue(target).probability))
    Knot { Box(Modifier.size(6.dp, 12.dp).background(MaterialTheme.colorScheme.outline)) }
    Knot { Node(it, barrier.name, fails, Route.Target(target), stringResource(words), tone) }
}

@Composable
private fun Wing(nodes: @Composable FlowRowScope.() -> Unit) = FlowRow(
    Modifier.fillMaxWidth(),
    Arrangement.spacedBy(8.dp),
    Arrangement.spacedBy(8.dp),
    maxItemsInEachRow = if (LocalWide.current) CAUSES_SHOWN else 2,
    content = nodes,
)

@Composable
private fun Knot(node: @Composable (Modifier) -> Unit) =
    Box(Modifier.fillMaxWidth(), Alignment.Center) { node(Modifier.fillMaxWidth(if (LocalWide.current) 0.6f else 0.9f)) }

@Composable
private fun Funnel(narrowing: Boolean) {
    val colour = MaterialTheme.colorScheme.outlineVariant
    Canvas(Modifier.fillMaxWidth().height(32.dp).padding(horizontal = 12.dp)) {
        val (wide, narrow) = if (narrowing) 0f to size.height else size.height to 0f
        val funnel = Path().apply {
            moveTo(0f, wide)
            lineTo(size.width, wide)
            lineTo(size.width / 2 + 12.dp.toPx(), narrow)
            lineTo(size.width / 2 - 12.dp.toPx(), narrow)
        }
        drawPath(funnel, colour)
    }
}

/** Its [tone] shows only with a [state], which says the same in words. */
@Composable
private fun Node(modifier: Modifier, name: String, figure: String, route: Route, state: String?, tone: Tone) {
    val navigator = LocalNavigator.current
    val edge = if (state == null) BorderStroke(1.dp, MaterialTheme.colorScheme.outline) else BorderStroke(2.dp, tone.colors.strong)
    Surface({ navigator.open(route) }, modifier.heightIn(min = TouchTarget), shape = MaterialTheme.shapes.medium, border = edge) {
        FlowRow(Modifier.padding(12.dp, 8.dp), Arrangement.SpaceBetween, itemVerticalAlignment = Alignment.CenterVertically) {
            Column(Modifier.padding(end = 8.dp)) {
                Text(name, fontWeight = FontWeight.Medium)
                Hint(figure)
            }
            if (state != null) Tag(state, tone)
        }
    }
}
