package org.hyrounds.app.records

import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.unit.dp
import org.hyrounds.app.OpenStation
import org.hyrounds.app.R
import org.hyrounds.app.data.Entry
import org.hyrounds.app.ui.Choices
import org.hyrounds.app.ui.ColumnScreen
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.OtherAction
import org.hyrounds.app.ui.Rows
import org.hyrounds.app.ui.stored
import org.hyrounds.sync.wire.Delivery.State

private const val PAGE = 30

private enum class Filter(val label: Int, val empty: Int) {
    HERE(R.string.records_here, R.string.records_here_none),
    ATTENTION(R.string.records_attention, R.string.records_attention_none),
    ALL(R.string.records_all, R.string.records_all_none),
}

/** Records made here that were refused, are held, or have been queried. */
fun OpenStation.needingAttention(limit: Int = PAGE): List<Entry> = (
    records.madeHere(listOf(State.REFUSED, State.HELD), limit).filter {
        it.refused() || it.holdReason() != null
    } + records.queried(limit)
    ).distinct()

@Composable
fun RecordsScreen() {
    var filter by rememberSaveable { mutableStateOf(Filter.HERE) }
    var limit by rememberSaveable(filter) { mutableIntStateOf(PAGE) }
    val entries = stored(filter, limit) {
        when (filter) {
            Filter.HERE -> records.madeHere(State.entries, limit)
            Filter.ATTENTION -> needingAttention(limit)
            Filter.ALL -> records.latest(limit)
        }
    }
    ColumnScreen(stringResource(R.string.tab_records)) {
        Choices(Filter.entries, filter, { stringResource(it.label) }) { filter = it }
        if (entries?.isEmpty() == true) Hint(stringResource(filter.empty), Modifier.padding(vertical = 16.dp))
        Rows(entries.orEmpty(), atFirst = Int.MAX_VALUE) { EntryItem(it) }
        if (entries.orEmpty().size >= limit) OtherAction(stringResource(R.string.show_more), Modifier.fillMaxWidth()) { limit += PAGE }
    }
}
