package org.hyrounds.app.analysis

import androidx.compose.foundation.Canvas
import androidx.compose.foundation.gestures.detectHorizontalDragGestures
import androidx.compose.foundation.gestures.detectTapGestures
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.height
import androidx.compose.material3.MaterialTheme
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.graphics.Path
import androidx.compose.ui.graphics.PathEffect
import androidx.compose.ui.graphics.StrokeJoin
import androidx.compose.ui.graphics.drawscope.DrawScope
import androidx.compose.ui.graphics.drawscope.Stroke
import androidx.compose.ui.input.pointer.pointerInput
import androidx.compose.ui.platform.LocalDensity
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.semantics.contentDescription
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.text.TextLayoutResult
import androidx.compose.ui.text.drawText
import androidx.compose.ui.text.rememberTextMeasurer
import androidx.compose.ui.unit.dp
import androidx.compose.ui.unit.sp
import org.hyrounds.app.R
import org.hyrounds.app.ui.Chance
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.LocalStation
import org.hyrounds.app.ui.chanceWords
import org.hyrounds.app.ui.dateWords
import org.hyrounds.app.ui.frequencyWords
import org.hyrounds.app.ui.roughly
import org.hyrounds.assessment.RiskPoint
import java.time.Duration
import java.time.Instant
import java.time.format.DateTimeFormatter
import kotlin.math.abs
import kotlin.math.ceil
import kotlin.math.floor
import kotlin.math.log10
import kotlin.math.pow

/** A chart spans at most this many powers of ten; what is lower lies on its floor. */
private const val DECADES_MAX = 5

/** One point of a chart, with its band. */
private class Plotted(val at: Instant, val value: Double, val low: Double, val high: Double)

/** Where times and figures lie in the plot. Risks span powers of ten, so its height is logarithmic. */
private class Axes(points: List<Plotted>, limit: Double?) {
    val first: Instant = points.first().at
    val last: Instant = points.last().at
    private val figures = (points.flatMap { listOf(it.value, it.low, it.high) } + listOfNotNull(limit)).filter { it > 0 }
    private val top = ceil(log10(figures.maxOrNull() ?: 1.0)).toInt()
    private val bottom = floor(log10(figures.minOrNull() ?: 0.1)).toInt().coerceIn(top - DECADES_MAX, top - 1)
    val ticks = (bottom..top).map { 10.0.pow(it) }

    fun x(plot: Rect, at: Instant) =
        plot.left + plot.width * Duration.between(first, at).seconds / Duration.between(first, last).seconds.coerceAtLeast(1)

    fun y(plot: Rect, figure: Double) =
        plot.bottom - plot.height * ((log10(figure.coerceAtLeast(ticks.first())) - bottom) / (top - bottom)).toFloat()
}

/** A risk over time: solid up to [now] and dashed beyond, with its 90 % band and the site's limit. A touch reads off a point. */
@Composable
fun RiskChart(curve: List<RiskPoint>, now: Instant, limit: Double? = null, perYear: Boolean = false) {
    val points = remember(curve, perYear) {
        curve.map {
            val risk = it.risk
            if (perYear) {
                Plotted(
                    it.at,
                    risk.perYear,
                    it.perYearP05,
                    it.perYearP95,
                )
            } else {
                Plotted(it.at, risk.probability, risk.p05, risk.p95)
            }
        }
    }
    val axes = remember(points, limit) { Axes(points, limit) }
    var touched by remember(points) { mutableIntStateOf(points.lastIndex) }
    val scheme = MaterialTheme.colorScheme
    val measurer = rememberTextMeasurer()
    val fontScale = LocalDensity.current.fontScale
    val style = MaterialTheme.typography.labelMedium.copy(scheme.onSurfaceVariant, 13.sp * minOf(1f, 1.3f / fontScale))
    val days = DateTimeFormatter.ofPattern(stringResource(R.string.chart_date_pattern)).withZone(LocalStation.current.site.zone)
    val ticks = axes.ticks.map { measurer.measure(tickWords(it, perYear), style) }
    val dates = listOf(axes.first, axes.last).map { measurer.measure(days.format(it), style) }
    val nowLabel = measurer.measure(stringResource(R.string.chart_now), style.copy(scheme.onSurface))
    val limitLabel = measurer.measure(stringResource(R.string.chart_limit), style.copy(scheme.error))
    val present = points.last { it.at <= now || it === points.first() }
    val summary =
        stringResource(R.string.chart_spoken, words(present.value, perYear), words(points.last().value, perYear), dateWords(axes.last))
    val left = ticks.maxOf { it.size.width } + 8 * LocalDensity.current.density
    fun plotIn(width: Float, height: Float) = Rect(left, nowLabel.size.height * 1.2f, width - 6, height - dates[0].size.height * 1.4f)
    fun touch(x: Float, width: Int) {
        touched = points.indices.minBy { abs(axes.x(plotIn(width.toFloat(), 0f), points[it].at) - x) }
    }
    Canvas(
        Modifier.fillMaxWidth().height(210.dp).semantics { contentDescription = summary }
            .pointerInput(points) { detectTapGestures { touch(it.x, size.width) } }
            .pointerInput(points) { detectHorizontalDragGestures { change, _ -> touch(change.position.x, size.width) } },
    ) {
        val plot = plotIn(size.width, size.height)
        fun place(point: Plotted, figure: Double = point.value) = Offset(axes.x(plot, point.at), axes.y(plot, figure))
        axes.ticks.zip(ticks) { tick, label ->
            val y = axes.y(plot, tick)
            drawLine(scheme.outlineVariant, Offset(plot.left, y), Offset(plot.right, y))
            write(label, plot.left - 8.dp.toPx() - label.size.width, y - label.size.height / 2)
        }
        write(dates[0], plot.left, size.height - dates[0].size.height)
        write(dates[1], plot.right - dates[1].size.width, size.height - dates[1].size.height)
        drawPath(through(points.map { place(it, it.high) } + points.asReversed().map { place(it, it.low) }), scheme.primary, 0.16f)
        val dashes = PathEffect.dashPathEffect(floatArrayOf(7.dp.toPx(), 5.dp.toPx()))
        val pen = 2.5.dp.toPx()
        drawPath(through(points.filter { it.at <= now }.map(::place)), scheme.primary, style = Stroke(pen, join = StrokeJoin.Round))
        drawPath(through(points.filter { it.at >= now }.map(::place)), scheme.primary, style = Stroke(pen, pathEffect = dashes))
        val nowX = axes.x(plot, now)
        drawLine(scheme.outline, Offset(nowX, plot.top), Offset(nowX, plot.bottom), 1.dp.toPx())
        write(nowLabel, nowX - nowLabel.size.width / 2, 0f)
        if (limit != null) {
            val y = axes.y(plot, limit)
            drawLine(scheme.error, Offset(plot.left, y), Offset(plot.right, y), 1.5.dp.toPx())
            write(limitLabel, plot.left + 6.dp.toPx(), y - limitLabel.size.height)
        }
        drawCircle(scheme.surface, 7.dp.toPx(), place(points[touched]))
        drawCircle(scheme.primary, 5.dp.toPx(), place(points[touched]))
    }
    Row(horizontalArrangement = Arrangement.spacedBy(12.dp), verticalAlignment = Alignment.CenterVertically) {
        val at = points[touched].at
        Hint(stringResource(if (at > now) R.string.chart_forecast_on else R.string.chart_on, dateWords(at)), Modifier.weight(1f))
        Box(Modifier.weight(1f), Alignment.CenterEnd) { Chance(curve[touched].risk, perYear = perYear) }
    }
    Hint(stringResource(R.string.chart_key))
}

@Composable
fun words(figure: Double, perYear: Boolean) = if (perYear) frequencyWords(figure) else chanceWords(figure)

@Composable
private fun tickWords(tick: Double, perYear: Boolean) = when {
    perYear && tick >= 1 -> stringResource(R.string.chart_times_a_year, roughly(tick))
    perYear -> stringResource(R.string.chart_once_in, roughly(1 / tick))
    tick >= 1 -> stringResource(R.string.chance_certain)
    else -> stringResource(R.string.chart_one_in, roughly(1 / tick))
}

private fun DrawScope.write(text: TextLayoutResult, x: Float, y: Float) = drawText(text, topLeft = Offset(x, y))

private fun through(places: List<Offset>) = Path().apply {
    places.forEachIndexed { index, place -> if (index == 0) moveTo(place.x, place.y) else lineTo(place.x, place.y) }
}
