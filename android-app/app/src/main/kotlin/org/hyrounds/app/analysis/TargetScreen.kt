package org.hyrounds.app.analysis

import androidx.compose.material3.MaterialTheme
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.res.stringResource
import org.hyrounds.app.R
import org.hyrounds.app.navigation.LocalNavigator
import org.hyrounds.app.navigation.Route
import org.hyrounds.app.plant.Onward
import org.hyrounds.app.risk.RiskSnapshot
import org.hyrounds.app.today.LimitLines
import org.hyrounds.app.today.dataAgeWords
import org.hyrounds.app.ui.Chance
import org.hyrounds.app.ui.Choices
import org.hyrounds.app.ui.ColumnScreen
import org.hyrounds.app.ui.Heading
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.Item
import org.hyrounds.app.ui.LocalRisk
import org.hyrounds.app.ui.LocalStation
import org.hyrounds.app.ui.OtherAction
import org.hyrounds.app.ui.Panel
import org.hyrounds.app.ui.Rows
import org.hyrounds.app.ui.Tag
import org.hyrounds.app.ui.Tone
import org.hyrounds.app.ui.WithAnswer
import org.hyrounds.app.ui.WithRisk
import org.hyrounds.app.ui.Wrapping
import org.hyrounds.app.ui.analysed
import org.hyrounds.app.ui.chanceWords
import org.hyrounds.app.ui.line
import org.hyrounds.app.ui.percentWords
import org.hyrounds.app.ui.targetName
import org.hyrounds.assessment.Importance
import org.hyrounds.assessment.methods.Targets
import org.hyrounds.assessment.methods.Trend
import java.time.Duration

private val LookBack = Duration.ofDays(90)

/** Each jump costs two assessments. */
private const val JUMPS_MAX = 10

/** A smaller share of a risk is not worth an inspector's eye. */
private const val SHARE_MIN = 0.005

/** One risk now, over time and against its limits, and the faults that add most to it. */
@Composable
fun TargetScreen(target: String) {
    val navigator = LocalNavigator.current
    val station = LocalStation.current
    val assessment = LocalRisk.current.snapshot?.assessment
    if (assessment != null && assessment.risk(target) == null) return GoneScreen(target)
    val hazard = station.logic.hazards.values.find { it.top == target || it.id == target.substringBefore('/', "") }
    ColumnScreen(targetName(target), dataAgeWords()) {
        WithRisk { snapshot ->
            key(target) { Forecast(target, snapshot) }
            Wrapping {
                OtherAction(stringResource(R.string.moved_why)) { navigator.open(Route.WhyItMoved(target)) }
                OtherAction(stringResource(R.string.next_title)) { navigator.open(Route.CheckNext(target)) }
                if (hazard != null) OtherAction(stringResource(R.string.bow_tie_open)) { navigator.open(Route.BowTie(hazard.id)) }
            }
            Heading(stringResource(R.string.causes_title))
            WithAnswer(analysed(target) { _, now -> causesOf(target, now) }) { causes ->
                Hint(stringResource(if (causes.isEmpty()) R.string.causes_none else R.string.causes_hint))
                Rows(causes, atFirst = 6) { Contributor(it) }
            }
        }
    }
}

/** Open findings come first whatever their share: of two known leaks, mending either alone would change nothing. */
fun causesOf(target: String, now: RiskSnapshot): List<Importance> {
    val open = now.assessment.openFindings.map { it.event }.toSet() intersect Targets.eventsUnder(target, now.station)
    return now.posterior.importance(target).filter { it.event in open || it.criticality() >= SHARE_MIN }.sortedBy { it.event !in open }
}

@Composable
private fun Forecast(target: String, snapshot: RiskSnapshot) = Panel {
    val limits = snapshot.assessment.limits.filter { it.limit.target == target }
    var perYear by rememberSaveable { mutableStateOf(limits.isNotEmpty() && limits.all { it.limit.perYear }) }
    val curve = analysed(target) { assessor, now ->
        val at = now.assessment.at
        val jumps = Trend.marks(assessor, target, at).takeLast(JUMPS_MAX).map { it.at }
        val from = listOfNotNull(at - LookBack, now.station.site.start(), jumps.takeIf { it.size == JUMPS_MAX }?.first()).max()
        at to assessor.forkAt(at).curve(target, ChartTimes.around(now.station.site, at, from, jumps))
    }
    snapshot.assessment.risk(target)?.let { risk ->
        Figured(stringResource(if (perYear) R.string.target_frequency_now else R.string.target_chance_now)) {
            Chance(risk, style = MaterialTheme.typography.headlineSmall, perYear = perYear) { Sources(target) }
        }
    }
    LimitLines(snapshot, target)
    WithAnswer(curve) { (at, points) -> RiskChart(points, at, limits.find { it.limit.perYear == perYear }?.limit?.value, perYear) }
    Choices(listOf(false, true), perYear, {
        stringResource(if (it) R.string.target_frequency else R.string.target_chance)
    }) { perYear = it }
}

@Composable
private fun Contributor(cause: Importance) {
    val failed = stringResource(R.string.causes_failed, chanceWords(cause.probability))
    EventItem(
        cause.event,
        line(stringResource(R.string.causes_share, percentWords(maxOf(0.0, cause.criticality()))), failed),
        cause.criticality(),
    )
}

/** A failure mode with a share of something as a bar. A tap opens its component. */
@Composable
fun EventItem(id: String, detail: String, share: Double) {
    val navigator = LocalNavigator.current
    val component = LocalStation.current.plant.events()[id]?.component ?: return
    val open = LocalRisk.current.snapshot?.assessment?.openFindings.orEmpty().any { it.event == id }
    Item(targetName(id), line(component.name, detail), trailing = { Onward() }, below = {
        Meter(share, if (open) Tone.DANGER else Tone.INFO)
        if (open) Tag(stringResource(R.string.health_finding), Tone.DANGER)
    }) { navigator.open(Route.Component(component.id)) }
}
