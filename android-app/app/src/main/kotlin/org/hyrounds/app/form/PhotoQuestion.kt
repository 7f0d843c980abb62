package org.hyrounds.app.form

import android.Manifest
import android.content.ActivityNotFoundException
import android.net.Uri
import androidx.activity.compose.rememberLauncherForActivityResult
import androidx.activity.result.contract.ActivityResultContracts
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.res.stringResource
import androidx.core.content.FileProvider
import org.hyrounds.app.R
import org.hyrounds.app.entry.Photos
import org.hyrounds.app.entry.Question
import org.hyrounds.app.records.PhotoStrip
import org.hyrounds.app.ui.Banner
import org.hyrounds.app.ui.LocalApp
import org.hyrounds.app.ui.LocalOpenStation
import org.hyrounds.app.ui.LocalReport
import org.hyrounds.app.ui.OtherAction
import org.hyrounds.app.ui.Symbols
import org.hyrounds.app.ui.Tone
import org.hyrounds.app.ui.Working
import org.hyrounds.app.ui.Wrapping
import org.hyrounds.app.ui.perform
import org.hyrounds.sync.wire.SyncLimits
import java.io.File
import java.io.FileNotFoundException

private const val AUTHORITY = "org.hyrounds.app.photos"

/** Brings photos from the camera app or from a file into a draft. [problem] is a string resource, or zero. */
internal class PhotoIntake(val busy: Boolean, val problem: Int, val take: () -> Unit, val pick: () -> Unit)

@Composable
internal fun rememberPhotoIntake(draft: FormDraft): PhotoIntake {
    val context = LocalContext.current
    val open = LocalOpenStation.current
    val thread = LocalApp.current.threads.pictures()
    val report = LocalReport.current
    // Saved, so that turning the tablet while a large photo is being scaled does not lose it.
    var incoming by rememberSaveable { mutableStateOf<Uri?>(null) }
    var problem by rememberSaveable { mutableIntStateOf(0) }
    val shot = File(context.cacheDir, "camera/shot.jpg")
    val camera = rememberLauncherForActivityResult(ActivityResultContracts.TakePicture()) { if (it) incoming = Uri.fromFile(shot) }
    val files = rememberLauncherForActivityResult(ActivityResultContracts.GetContent()) { incoming = it }
    val permission = rememberLauncherForActivityResult(ActivityResultContracts.RequestPermission()) { granted ->
        problem = if (granted) 0 else R.string.camera_denied
        try {
            shot.parentFile?.mkdirs()
            if (granted) camera.launch(FileProvider.getUriForFile(context, AUTHORITY, shot))
        } catch (_: ActivityNotFoundException) {
            problem = R.string.camera_missing
        }
    }
    DisposableEffect(incoming) {
        var wanted = true
        incoming?.let { uri ->
            val source = Photos.Source { context.contentResolver.openInputStream(uri) ?: throw FileNotFoundException() }
            thread.perform({ Photos.forRecord(source)?.let(open.photos::add) }) { outcome ->
                if (wanted) {
                    incoming = null
                    shot.delete()
                    outcome.onFailure(report).onSuccess { hash ->
                        problem = if (hash == null) R.string.photo_unreadable else 0
                        draft[Question.PHOTOS] = (draft.answers.photos() + listOfNotNull(hash)).distinct().joinToString(" ")
                    }
                }
            }
        }
        onDispose { wanted = false }
    }
    return PhotoIntake(incoming != null, problem, { permission.launch(Manifest.permission.CAMERA) }, { files.launch("image/*") })
}

@Composable
internal fun PhotoQuestion(draft: FormDraft, intake: PhotoIntake) {
    val photos = draft.answers.photos()
    if (photos.isNotEmpty()) PhotoStrip(photos) { draft[Question.PHOTOS] = (photos - it).joinToString(" ") }
    if (intake.problem != 0) Banner(Tone.WARNING, stringResource(intake.problem))
    if (intake.busy) {
        Working(stringResource(R.string.photo_adding))
    } else if (photos.size < SyncLimits.RECORD_PHOTOS_MAX) {
        Wrapping {
            OtherAction(stringResource(R.string.photo_take), icon = Symbols.Camera, onClick = intake.take)
            OtherAction(stringResource(R.string.photo_pick), icon = Symbols.Picture, onClick = intake.pick)
        }
    }
}
