package org.hyrounds.app.starter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;

@RunWith(RobolectricTestRunner.class)
public class NoteDatabaseTest {
  @Test
  public void aRowOutlivesItsConnection() {
    NoteDatabase first = NoteDatabase.open(RuntimeEnvironment.getApplication());
    first.notes().add(new NoteDatabase.Note());
    first.close();
    NoteDatabase second = NoteDatabase.open(RuntimeEnvironment.getApplication());
    assertThat(second.notes().count()).isEqualTo(1);
    second.close();
  }
}
