package org.hyrounds.app.today

import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.widthIn
import androidx.compose.material.icons.Icons
import androidx.compose.material.icons.filled.Build
import androidx.compose.material.icons.filled.Warning
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.unit.dp
import org.hyrounds.app.R
import org.hyrounds.app.navigation.LocalNavigator
import org.hyrounds.app.navigation.Route
import org.hyrounds.app.records.StateTags
import org.hyrounds.app.records.actionWords
import org.hyrounds.app.records.assignmentWords
import org.hyrounds.app.records.readingWords
import org.hyrounds.app.records.resultWords
import org.hyrounds.app.risk.RiskSnapshot
import org.hyrounds.app.ui.Banner
import org.hyrounds.app.ui.Chance
import org.hyrounds.app.ui.ColumnScreen
import org.hyrounds.app.ui.Heading
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.Item
import org.hyrounds.app.ui.LocalOpenStation
import org.hyrounds.app.ui.LocalRisk
import org.hyrounds.app.ui.LocalStation
import org.hyrounds.app.ui.OtherAction
import org.hyrounds.app.ui.Rows
import org.hyrounds.app.ui.Symbols
import org.hyrounds.app.ui.Tag
import org.hyrounds.app.ui.Tone
import org.hyrounds.app.ui.WithRisk
import org.hyrounds.app.ui.agoWords
import org.hyrounds.app.ui.counted
import org.hyrounds.app.ui.limitWords
import org.hyrounds.app.ui.line
import org.hyrounds.app.ui.stored
import org.hyrounds.app.ui.targetName
import org.hyrounds.app.ui.timeWords
import org.hyrounds.assessment.Assessment.LimitStatus
import org.hyrounds.record.Action
import org.hyrounds.record.CorrectiveAction
import org.hyrounds.record.Detail
import java.time.Duration
import java.time.Instant

/** The pane beside the day's work: open findings and bypasses, and the risk against the site's limits. */
@Composable
fun StationNow() = ColumnScreen(stringResource(R.string.now_title), dataAgeWords()) {
    val navigator = LocalNavigator.current
    WithRisk { snapshot ->
        Verdict(snapshot)
        OpenMatters()
        Heading(stringResource(R.string.now_risk))
        Rows(snapshot.watched, atFirst = 8) { target ->
            Row(Modifier.padding(16.dp, 4.dp), Arrangement.spacedBy(16.dp), Alignment.CenterVertically) {
                Column(Modifier.weight(1f)) {
                    Text(targetName(target), fontWeight = FontWeight.Medium)
                    LimitLines(snapshot, target)
                }
                snapshot.assessment.risk(target)?.let { Chance(it, Modifier.widthIn(max = 300.dp)) }
            }
        }
        OtherAction(stringResource(R.string.now_more), icon = Symbols.Chart) { navigator.toTab(Route.Risk) }
    }
}

/** Each limit that a target is over, or else one that it is within. */
@Composable
fun LimitLines(snapshot: RiskSnapshot, target: String) {
    val limits = snapshot.assessment.limits.filter { it.limit.target == target }.sortedBy { it.limit.perYear }
    limits.filter { it.exceeded() }.ifEmpty { limits.take(1) }.forEach { LimitLine(it) }
}

@Composable
private fun LimitLine(status: LimitStatus) {
    val limit = limitWords(status.limit)
    if (status.exceeded()) {
        Tag(
            stringResource(R.string.limit_over_of, limit),
            Tone.DANGER,
        )
    } else {
        Hint(stringResource(R.string.limit_within, limit))
    }
}

/** The same in a few lines, for a phone. */
@Composable
internal fun RiskInBrief() {
    LocalRisk.current.snapshot?.let { Verdict(it, dataAgeWords()) }
}

/** Never green while something is open: a small posterior does not answer a finding. */
@Composable
private fun Verdict(snapshot: RiskSnapshot, dataAge: String = "") {
    val assessment = snapshot.assessment
    val site = snapshot.station.site
    val over = snapshot.overLimit
    val open = assessment.openFindings.size
    val silent = assessment.latestRecord?.let { Duration.between(it, assessment.at).toHours() > site.silentAfterHours } ?: true
    val notes = listOf(dataAge, if (site.simulated) stringResource(R.string.now_simulated) else "").filter {
        it.isNotEmpty()
    }.joinToString("\n")
    when {
        over > 0 -> Banner(Tone.DANGER, counted(R.plurals.now_over, over), notes)
        open > 0 -> Banner(Tone.DANGER, counted(R.plurals.now_findings, open), notes)
        assessment.bypasses.isNotEmpty() -> Banner(Tone.WARNING, counted(R.plurals.now_bypasses, assessment.bypasses.size), notes)
        silent -> Banner(Tone.WARNING, stringResource(R.string.now_silent), notes)
        assessment.limits.isEmpty() -> Banner(Tone.NEUTRAL, stringResource(R.string.now_no_limits), notes)
        else -> Banner(Tone.GOOD, stringResource(R.string.now_within), notes)
    }
}

/** Open findings with their corrective actions, retests that are owed, and bypasses. */
@Composable
internal fun OpenMatters() {
    val assessment = LocalRisk.current.snapshot?.assessment ?: return
    val navigator = LocalNavigator.current
    val ids = assessment.openFindings.map { it.record.id }
    val findings = stored(ids) { records.byIds(ids) }.orEmpty()
    val station = LocalStation.current
    val actions = stored(assessment.at) { records.openActions(station, assessment.at) }.orEmpty()
    val retests = actions.filter { it.state == CorrectiveAction.State.AWAITING_RETEST }.map { it.finding }
    if (findings.isNotEmpty() || retests.isNotEmpty()) Heading(stringResource(R.string.now_findings))
    Rows(findings, atFirst = 5) { entry ->
        val record = entry.record
        Item(
            line(
                targetName(record.subject),
                actionWords(record),
            ),
            line(resultWords(record.result), readingWords(record), agoWords(record.time)),
            Icons.Filled.Warning,
            Tone.DANGER,
            below = {
                val action = actions.firstOrNull { it.finding.id == record.id }
                val tone = if (action?.overdue(assessment.at) == true) Tone.DANGER else Tone.INFO
                action?.assignment?.let { Tag(assignmentWords(it), tone, Icons.Filled.Build) }
                StateTags(entry)
            },
        ) { navigator.open(Route.Record(record.id)) }
    }
    Rows(retests) {
        Item(line(targetName(it.subject), actionWords(it)), stringResource(R.string.now_retest), Icons.Filled.Build, Tone.WARNING) {
            navigator.open(if (it.kind() == Action.CHECK) Route.Form(it.subject, it.action) else Route.Record(it.id))
        }
    }
    if (assessment.bypasses.isNotEmpty()) Heading(stringResource(R.string.now_bypasses))
    Rows(assessment.bypasses) { bypass ->
        val record = bypass.record
        val until = record[Detail.UNTIL].takeIf {
            it.isNotEmpty()
        }?.let { stringResource(R.string.now_until, timeWords(Instant.parse(it))) }
        Item(
            targetName(record.subject),
            line(record[Detail.STAND_IN], until),
            Symbols.Bypass,
            if (bypass.overrun) Tone.DANGER else Tone.WARNING,
            below = { if (bypass.overrun) Tag(stringResource(R.string.now_overrun), Tone.DANGER) },
            trailing = {
                OtherAction(stringResource(R.string.now_restore)) { navigator.open(Route.Form(record.subject, Action.RESTORE.word())) }
            },
        ) { navigator.open(Route.Record(record.id)) }
    }
}

@Composable
fun dataAgeWords(): String {
    val lastSync = stored { client.status()?.lastSync }
    val waiting = stored { records.unsentCount() } ?: 0
    return when {
        LocalOpenStation.current.demo -> stringResource(R.string.sync_demo)

        lastSync == null -> stringResource(R.string.sync_never)

        else -> line(
            stringResource(R.string.sync_others_age, agoWords(lastSync)),
            counted(R.plurals.sync_waiting, waiting).takeIf {
                waiting >
                    0
            },
        )
    }
}
