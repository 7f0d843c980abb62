package org.hyrounds.app.analysis

import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.padding
import androidx.compose.material.icons.Icons
import androidx.compose.material.icons.filled.KeyboardArrowDown
import androidx.compose.material.icons.filled.KeyboardArrowUp
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.unit.dp
import org.hyrounds.app.R
import org.hyrounds.app.navigation.LocalWide
import org.hyrounds.app.risk.RiskChange
import org.hyrounds.app.ui.Chance
import org.hyrounds.app.ui.Heading
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.Rows
import org.hyrounds.app.ui.Tag
import org.hyrounds.app.ui.Tone
import org.hyrounds.app.ui.Wrapping
import org.hyrounds.app.ui.targetName
import kotlin.math.abs

/** Each of these targets before and after a change. Probabilities, not frequencies: a leak that has begun is less likely to begin. */
@Composable
fun Moves(heading: String, targets: Collection<String>, changes: Map<String, RiskChange>, atFirst: Int = 4) {
    if (targets.isEmpty()) return
    Heading(heading)
    Rows(targets.toList(), atFirst) { Move(it, changes.getValue(it)) }
}

@Composable
private fun Move(target: String, change: RiskChange) = Column(Modifier.padding(16.dp, 12.dp, 16.dp, 0.dp)) {
    // Two assessments are never at quite the same instant, and no figure on the screen shows so little.
    val rise = (change.after.probability - change.before.probability).takeIf { abs(it) > 1e-6 * change.after.probability } ?: 0.0
    Wrapping {
        Text(targetName(target), fontWeight = FontWeight.Medium)
        when {
            rise > 0 -> Tag(stringResource(R.string.change_up), Tone.WARNING, Icons.Filled.KeyboardArrowUp)
            rise < 0 -> Tag(stringResource(R.string.change_down), Tone.GOOD, Icons.Filled.KeyboardArrowDown)
            else -> Tag(stringResource(R.string.moved_not), Tone.NEUTRAL)
        }
        if (change.overLimit) Tag(stringResource(R.string.limit_over), Tone.DANGER)
    }
    Row(horizontalArrangement = Arrangement.spacedBy(12.dp)) {
        Beside(Modifier.weight(1f), stringResource(R.string.before)) { Chance(change.before, style = MaterialTheme.typography.bodyLarge) }
        Beside(Modifier.weight(1f), stringResource(R.string.after)) { Chance(change.after) }
    }
}

/** A label and its figure, on one line where there is room. */
@Composable
fun Beside(modifier: Modifier, label: String, figure: @Composable () -> Unit) = if (LocalWide.current) {
    Row(modifier, Arrangement.spacedBy(8.dp), Alignment.CenterVertically) {
        Hint(label)
        figure()
    }
} else {
    Column(modifier.padding(top = 8.dp)) {
        Hint(label)
        figure()
    }
}
