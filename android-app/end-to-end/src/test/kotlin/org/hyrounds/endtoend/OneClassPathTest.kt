package org.hyrounds.endtoend

import androidx.compose.material3.Text
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.test.junit4.createComposeRule
import androidx.compose.ui.test.onNodeWithText
import io.javalin.Javalin
import okhttp3.OkHttpClient
import okhttp3.Request
import org.bouncycastle.asn1.x500.X500Name
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder
import org.eclipse.jetty.server.ServerConnector
import org.eclipse.jetty.util.ssl.SslContextFactory
import org.hyrounds.app.R
import org.hyrounds.app.testing.screenshot
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import java.math.BigInteger
import java.security.KeyPairGenerator
import java.security.KeyStore
import java.sql.DriverManager
import java.util.Date
import javax.net.ssl.KeyManagerFactory
import javax.net.ssl.SSLContext
import javax.net.ssl.TrustManagerFactory
import javax.net.ssl.X509TrustManager

/** The server's libraries and the app's work side by side inside Robolectric. */
@RunWith(RobolectricTestRunner::class)
class OneClassPathTest {
    @get:Rule val compose = createComposeRule()

    @Test fun `a screen shows what a server read from SQLite and sent over TLS`() {
        val keys = selfSigned()
        val keyManagers = KeyManagerFactory.getInstance("PKIX").apply { init(keys, CharArray(0)) }.keyManagers
        val trust = TrustManagerFactory.getInstance("PKIX").apply { init(keys) }.trustManagers
        val tls = SSLContext.getInstance("TLS").apply { init(keyManagers, trust, null) }
        val server = Javalin.create { config ->
            config.jetty.addConnector { jetty, _ ->
                ServerConnector(jetty, SslContextFactory.Server().apply { sslContext = tls }).apply { host = "127.0.0.1" }
            }
            config.routes.get("/answer") { it.result(sixTimesSeven()) }
        }.start()
        try {
            val client = OkHttpClient.Builder()
                .sslSocketFactory(tls.socketFactory, trust[0] as X509TrustManager)
                .hostnameVerifier { host, _ -> host == "127.0.0.1" }
                .build()
            val request = Request.Builder().url("https://127.0.0.1:${server.port()}/answer").build()
            val answer = client.newCall(request).execute().use { it.body.string() }
            assertEquals("42", answer)
            compose.setContent { Text(stringResource(R.string.app_name) + " " + answer) }
            compose.onNodeWithText("HyRounds 42").assertExists()
            compose.screenshot("one-class-path")
        } finally {
            server.stop()
        }
    }

    private fun sixTimesSeven(): String = DriverManager.getConnection("jdbc:sqlite::memory:").use {
        it.createStatement().executeQuery("SELECT 6 * 7").getString(1)
    }

    private fun selfSigned(): KeyStore {
        val pair = KeyPairGenerator.getInstance("EC").apply { initialize(256) }.generateKeyPair()
        val name = X500Name("CN=127.0.0.1")
        val certificate = JcaX509v3CertificateBuilder(name, BigInteger.ONE, Date(0), Date(4_000_000_000_000), name, pair.public)
            .build(JcaContentSignerBuilder("SHA256withECDSA").build(pair.private))
        return KeyStore.getInstance("PKCS12").apply {
            load(null, null)
            setKeyEntry("server", pair.private, CharArray(0), arrayOf(JcaX509CertificateConverter().getCertificate(certificate)))
        }
    }
}
