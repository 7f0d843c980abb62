package org.hyrounds.app.ui

import android.os.Handler
import android.os.Looper
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.Stable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.lifecycle.compose.collectAsStateWithLifecycle
import org.hyrounds.app.OpenStation
import org.hyrounds.app.risk.RiskSnapshot
import org.hyrounds.assessment.Assessor
import java.util.concurrent.Executor
import java.util.concurrent.FutureTask

/** Runs [work] here and hands its outcome to the main thread. Leaving the screen does not stop it. */
fun <T> Executor.perform(work: () -> T, then: (Result<T>) -> Unit) = execute {
    val outcome = runCatching(work)
    Handler(Looper.getMainLooper()).post { then(outcome) }
}

/** Does what the user asks off the main thread, and shows them any failure. */
@Stable
class Errands(private val thread: Executor, private val report: (Throwable) -> Unit) {
    var busy by mutableStateOf(false)
        private set

    /** Does nothing while the last errand runs, so that a double tap counts once. */
    fun <T> run(work: () -> T, then: (T) -> Unit = {}) {
        if (!busy) {
            busy = true
            thread.perform(work) {
                busy = false
                it.fold(then, report)
            }
        }
    }
}

@Composable
fun rememberErrands(thread: Executor = LocalApp.current.threads.disk()): Errands {
    val report = LocalReport.current
    return remember { Errands(thread, report) }
}

/** Reads from the database, and again whenever it or a key changes. Null until the first answer. */
@Composable
fun <T> stored(vararg keys: Any?, read: OpenStation.() -> T): T? {
    val open = LocalOpenStation.current
    val disk = LocalApp.current.threads.disk()
    val report = LocalReport.current
    val changes by open.changes().collectAsStateWithLifecycle()
    var answer by remember(open) { mutableStateOf<T?>(null) }
    DisposableEffect(open, changes, *keys) {
        var wanted = true
        disk.perform({ open.read() }) { outcome -> if (wanted) outcome.fold({ answer = it }, report) }
        onDispose { wanted = false }
    }
    return answer
}

/**
 * Puts a question to an assessor of its own, off the main thread, and again after each new snapshot.
 * A question that is overtaken is interrupted and its answer dropped. Null until the keys have an answer.
 */
@Composable
fun <T> analysed(vararg keys: Any?, question: (Assessor, RiskSnapshot) -> T): Result<T>? {
    val service = LocalOpenStation.current.risk
    val thread = LocalApp.current.threads.analysis()
    val snapshot = LocalRisk.current.snapshot
    var answer by remember(snapshot?.station?.revision, *keys) { mutableStateOf<Result<T>?>(null) }
    DisposableEffect(snapshot, *keys) {
        var wanted = true
        val task = FutureTask {
            val outcome = snapshot?.let { runCatching { question(service.fork(), it) } }
            Handler(Looper.getMainLooper()).post { if (wanted) answer = outcome }
        }
        thread.execute(task)
        onDispose {
            wanted = false
            task.cancel(true)
        }
    }
    return answer
}
