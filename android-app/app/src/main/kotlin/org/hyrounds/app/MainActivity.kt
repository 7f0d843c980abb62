package org.hyrounds.app

import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.compose.foundation.layout.Column
import androidx.compose.material3.Button
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Text
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.res.stringResource
import org.hyrounds.app.starter.NoteDatabase

class MainActivity : ComponentActivity() {
    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        val notes = NoteDatabase.open(this).notes()
        setContent {
            var count by remember { mutableIntStateOf(notes.count()) }
            MaterialTheme {
                Column {
                    Text(stringResource(R.string.starter_count, count))
                    Button(onClick = {
                        notes.add(NoteDatabase.Note())
                        count = notes.count()
                    }) { Text(stringResource(R.string.starter_add)) }
                }
            }
        }
    }
}
