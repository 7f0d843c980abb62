package org.hyrounds.app.records

import androidx.compose.foundation.Image
import androidx.compose.foundation.background
import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.material.icons.Icons
import androidx.compose.material.icons.outlined.Delete
import androidx.compose.material3.MaterialTheme
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.clip
import androidx.compose.ui.graphics.ImageBitmap
import androidx.compose.ui.graphics.asImageBitmap
import androidx.compose.ui.layout.ContentScale
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.unit.dp
import org.hyrounds.app.R
import org.hyrounds.app.entry.Photos
import org.hyrounds.app.ui.Hint
import org.hyrounds.app.ui.LocalApp
import org.hyrounds.app.ui.LocalOpenStation
import org.hyrounds.app.ui.Notice
import org.hyrounds.app.ui.OtherAction
import org.hyrounds.app.ui.Tone
import org.hyrounds.app.ui.Wrapping
import org.hyrounds.app.ui.colors
import org.hyrounds.app.ui.perform
import org.hyrounds.app.ui.rememberErrands

private const val THUMBNAIL_PIXELS = 200

/** A record's photos. A tap enlarges one, or fetches it if another tablet took it. */
@Composable
fun PhotoStrip(hashes: List<String>, onRemove: ((String) -> Unit)? = null) {
    val open = LocalOpenStation.current
    val errands = rememberErrands(LocalApp.current.threads.slow())
    var enlarged by rememberSaveable { mutableStateOf("") }
    var fetches by remember { mutableIntStateOf(0) }
    var absent by remember { mutableStateOf(false) }
    Wrapping {
        hashes.forEachIndexed { index, hash ->
            val picture = rememberPhoto(hash, THUMBNAIL_PIXELS, fetches)
            val label = stringResource(if (picture == null) R.string.photo_fetch else R.string.photo_number, index + 1)
            val frame = Modifier.size(112.dp).clip(MaterialTheme.shapes.medium).background(Tone.NEUTRAL.colors.soft)
            if (picture != null) {
                Image(picture, label, frame.clickable { enlarged = hash }, contentScale = ContentScale.Crop)
            } else {
                val fetch = {
                    errands.run({ open.photos.has(hash) || (!open.demo && open.client.fetchPhoto(hash)) }) { found ->
                        absent = !found
                        fetches++
                    }
                }
                Box(frame.clickable(onClick = fetch).padding(8.dp), Alignment.Center) { Hint(label) }
            }
        }
    }
    if (absent) Hint(stringResource(R.string.photo_absent))
    if (enlarged.isNotEmpty()) {
        val title = stringResource(R.string.photo_number, hashes.indexOf(enlarged) + 1)
        Notice(title, onClose = { enlarged = "" }) {
            rememberPhoto(enlarged, Photos.EDGE_PIXELS, fetches)?.let { Image(it, title, Modifier.fillMaxWidth()) }
            if (onRemove != null) {
                OtherAction(stringResource(R.string.photo_remove), icon = Icons.Outlined.Delete) {
                    onRemove(enlarged)
                    enlarged = ""
                }
            }
        }
    }
}

@Composable
private fun rememberPhoto(hash: String, edgePixels: Int, fetches: Int): ImageBitmap? {
    val photos = LocalOpenStation.current.photos
    val thread = LocalApp.current.threads.pictures()
    val picture = remember(hash) { mutableStateOf<ImageBitmap?>(null) }
    LaunchedEffect(hash, fetches) {
        thread.perform({ Photos.read({ photos.fileOf(hash).toFile().inputStream() }, edgePixels) }) {
            picture.value =
                it.getOrNull()?.asImageBitmap()
        }
    }
    return picture.value
}
