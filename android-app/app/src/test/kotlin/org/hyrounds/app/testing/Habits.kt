package org.hyrounds.app.testing

import android.app.Activity
import android.content.Intent
import android.net.Uri
import org.hyrounds.record.StationRecord
import org.hyrounds.sync.wire.Delivery
import org.robolectric.Shadows.shadowOf
import java.io.File

/** The records made on this tablet, oldest first. */
fun Tablet.made(): List<StationRecord> = offScreen {
    open.records.madeHere(Delivery.State.entries, Int.MAX_VALUE)
}.map { it.record }.reversed()

fun Tablet.enterPin(pin: String = PIN) = pin.forEach { tap("$it") }

/** Signs in someone who has no PIN on this tablet yet. */
fun Tablet.signInAnew(name: String) {
    tap(name)
    repeat(2) { enterPin() }
}

/** Answers the file picker, the camera app or whatever else the app has just started. */
fun Tablet.answerWith(file: File?) = act {
    val asked = shadowOf(activity).nextStartedActivityForResult
    val answer = Intent().setData(file?.let(Uri::fromFile))
    activity.activityResultRegistry.dispatchResult(asked.requestCode, Activity.RESULT_OK, answer)
}

/** Writes the screenshot on a tablet and on a phone. */
fun Tablet.shots(name: String) {
    shot(name)
    turn(PHONE)
    shot(name)
    turn(TABLET)
}
