package org.hyrounds.app

import androidx.compose.ui.test.junit4.createAndroidComposeRule
import androidx.compose.ui.test.onNodeWithText
import androidx.compose.ui.test.performClick
import org.hyrounds.app.testing.TABLET
import org.hyrounds.app.testing.screenshot
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.annotation.Config

@RunWith(RobolectricTestRunner::class)
@Config(qualifiers = TABLET)
class StarterTest {
    @get:Rule val compose = createAndroidComposeRule<MainActivity>()

    @Test fun `a tap stores a row and the screen follows`() {
        compose.onNodeWithText("Add a note").performClick()
        compose.onNodeWithText("Notes: 1").assertExists()
        compose.screenshot("starter")
    }
}
