package org.hyrounds.app.planning

import androidx.compose.foundation.layout.Column
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.res.stringResource
import org.hyrounds.app.R
import org.hyrounds.app.analysis.Figured
import org.hyrounds.app.analysis.RiskChoice
import org.hyrounds.app.scan.TagIndex
import org.hyrounds.app.ui.Chance
import org.hyrounds.app.ui.Choices
import org.hyrounds.app.ui.ColumnScreen
import org.hyrounds.app.ui.Field
import org.hyrounds.app.ui.Heading
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.LocalStation
import org.hyrounds.app.ui.Panel
import org.hyrounds.app.ui.Tag
import org.hyrounds.app.ui.Tone
import org.hyrounds.app.ui.WithAnswer
import org.hyrounds.app.ui.WithRisk
import org.hyrounds.app.ui.analysed
import org.hyrounds.app.ui.counted
import org.hyrounds.app.ui.dateWords
import org.hyrounds.app.ui.limitWords
import org.hyrounds.app.ui.percentWords
import org.hyrounds.app.ui.targetName
import org.hyrounds.assessment.Goal
import org.hyrounds.assessment.Job
import org.hyrounds.assessment.plan.Deferral

private val DaysOffered = listOf(1, 7, 30, 90)
private const val JOBS_SHOWN = 6

/** What putting off a repair or a check would cost, while all else keeps to the calendar. It stores nothing. */
@Composable
fun DeferralScreen() {
    val station = LocalStation.current
    var target by rememberSaveable { mutableStateOf(station.watched().first()) }
    ColumnScreen(stringResource(R.string.deferral_title), targetName(target)) {
        WithRisk { snapshot ->
            var typed by rememberSaveable { mutableStateOf("") }
            var picked by rememberSaveable { mutableStateOf("") }
            var days by rememberSaveable { mutableIntStateOf(DaysOffered[1]) }
            val index = remember(station) { TagIndex(station.plant) }
            val jobs = remember(snapshot, typed) {
                val matching = index.find(typed).map { it.id }.toSet()
                val repairs = snapshot.assessment.openFindings.mapNotNull { station.plant.events()[it.event] }.map(Job::repair)
                (repairs + snapshot.due.map { Job.check(it.component, it.check) })
                    .filter { it.component.id in matching }.distinctBy(Job::toString).take(JOBS_SHOWN)
            }
            val job = jobs.find { "$it" == picked } ?: jobs.firstOrNull()
            Field(stringResource(R.string.search_field), typed, hint = stringResource(R.string.deferral_search)) { typed = it }
            if (job == null) {
                Hint(stringResource(R.string.search_none))
            } else {
                Choices(jobs, job, { jobWords(it) }) { picked = "$it" }
                Heading(stringResource(R.string.deferral_by))
                Choices(DaysOffered, days, { counted(R.plurals.days, it) }) { days = it }
                WithAnswer(
                    analysed(job, target, days) { _, now ->
                        Deferral.of(now.posterior, Goal.probabilityOf(target), job, days.toDouble())
                    },
                ) {
                    Cost(it)
                }
            }
            RiskChoice(target) { target = it }
        }
    }
}

@Composable
private fun Cost(deferral: Deferral) = Panel {
    val limit = LocalStation.current.limits.find { !it.perYear && it.target in deferral.goal.targets }
    val verdict = if (deferral.cost() > 0) {
        stringResource(R.string.deferral_raises, percentWords(deferral.share()), dateWords(deferral.due), dateWords(deferral.until))
    } else {
        stringResource(R.string.deferral_free)
    }
    Text(verdict, style = MaterialTheme.typography.titleMedium)
    if (limit != null && deferral.peak > limit.value) Tag(stringResource(R.string.limit_over_of, limitWords(limit)), Tone.DANGER)
    Column {
        Figured(stringResource(R.string.deferral_on_time)) { Chance(deferral.onTime) }
        Figured(stringResource(R.string.deferral_late)) { Chance(deferral.deferred) }
        Figured(stringResource(R.string.deferral_peak)) { Chance(deferral.peak) }
    }
}
