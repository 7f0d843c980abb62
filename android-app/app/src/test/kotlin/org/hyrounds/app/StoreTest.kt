package org.hyrounds.app

import org.assertj.core.api.Assertions.assertThat
import org.hyrounds.app.data.RoomSyncStore
import org.hyrounds.app.testing.Demo
import org.hyrounds.app.testing.TABLET
import org.hyrounds.app.testing.Tablets
import org.hyrounds.assessment.Assessor
import org.hyrounds.record.StationRecord
import org.hyrounds.testing.SyncStoreContract
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.annotation.Config

@RunWith(RobolectricTestRunner::class)
@Config(qualifiers = TABLET)
class StoreTest {
    @get:Rule val tablets = Tablets()

    @Test fun `Room keeps the sync store's contract, for each of several stations in one database`() {
        val tablet = tablets.new()
        tablet.offScreen {
            SyncStoreContract.verify { RoomSyncStore(tablet.app.database, tablet.app.stations.add("Station", "key").key) {} }
        }
    }

    @Test fun `a burst of records ends in the risk of all of them`() {
        val tablet = tablets.new().startOnDemo()
        val failures = listOf("k201-s1", "hv101-s1", "xv101-s1", "bc101-s1").map {
            StationRecord.of(it, tablets.clock.instant(), it, "leak-test").result(org.hyrounds.record.Result.FAIL).build()
        }

        tablet.offScreen { failures.forEach { tablet.open.save(listOf(it)) {} } }

        val fresh = Assessor(Demo.station).add(Demo.records + failures).at(tablets.clock.instant()).assessment()
        assertThat(tablet.risk.assessment).isEqualTo(fresh)
        assertThat(tablet.open.risk.state().value.updating).isFalse()
    }
}
