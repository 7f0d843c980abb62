package org.hyrounds.app.testing

import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Color
import android.view.WindowManager
import android.view.inspector.WindowInspector
import androidx.compose.ui.test.junit4.ComposeTestRule
import java.io.File

/** Robolectric qualifiers for a 10-inch tablet on its side. */
const val TABLET = "w1280dp-h800dp-land-mdpi"

/** Robolectric qualifiers for an upright phone. */
const val PHONE = "w411dp-h891dp-port-hdpi"

/** Saves the screen, with any open dialog on top, as `target/screenshots/<name>.png`. */
fun ComposeTestRule.screenshot(name: String): Bitmap {
    waitForIdle()
    val windows = WindowInspector.getGlobalWindowViews().filter { it.isShown && it.width > 0 }
    val screen = Bitmap.createBitmap(windows.first().width, windows.first().height, Bitmap.Config.ARGB_8888)
    val canvas = Canvas(screen)
    for (window in windows) {
        val layout = window.layoutParams as WindowManager.LayoutParams
        val isDialog = layout.flags and WindowManager.LayoutParams.FLAG_DIM_BEHIND != 0
        canvas.save()
        if (isDialog) {
            canvas.drawColor(Color.argb(layout.dimAmount, 0f, 0f, 0f))
            canvas.translate((screen.width - window.width) / 2f, (screen.height - window.height) / 2f)
        } else {
            canvas.translate(layout.x.toFloat(), layout.y.toFloat())
        }
        window.draw(canvas)
        canvas.restore()
    }
    val file = File("target/screenshots/$name.png")
    file.parentFile.mkdirs()
    file.outputStream().use { screen.compress(Bitmap.CompressFormat.PNG, 100, it) }
    return screen
}
