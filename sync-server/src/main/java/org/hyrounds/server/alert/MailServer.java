package org.hyrounds.server.alert;

import jakarta.mail.Message.RecipientType;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.List;
import java.util.Properties;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/** The SMTP server that sends the alerts. {@code login} is empty if it asks for none. */
public record MailServer(
    String host, int port, Security security, String login, String password, String sender) {
  /** How the connection is protected. */
  public enum Security {
    STARTTLS,
    TLS,
    NONE
  }

  private static final String TIMEOUT_MILLIS = "10000";

  public MailServer {
    if (!host.matches("[A-Za-z0-9._:-]{1,253}") || port < 1 || port > 65_535) {
      throw new InputException(
          "The mail server's name or port cannot be right.",
          "Give a host name alone, and a port from 1 to 65535.");
    }
    if (security == Security.NONE && !login.isEmpty()) {
      throw new InputException(
          "The password would travel unencrypted.",
          "Choose STARTTLS or TLS, or leave the login empty.");
    }
    parse(sender);
  }

  /** Leaves the password out. */
  @Override
  public String toString() {
    return host + ":" + port;
  }

  static InternetAddress parse(String address) {
    try {
      InternetAddress parsed = new InternetAddress(address, true);
      if (!parsed.isGroup() && address.matches("\\P{Cc}+")) {
        return parsed;
      }
      throw new AddressException();
    } catch (AddressException e) {
      throw new InputException(
          Names.quote(address) + " is not an e-mail address.",
          "Give one address, with its @ and its domain.");
    }
  }

  void send(Message message, String to) throws IOException {
    Properties settings = new Properties();
    settings.put("mail.smtp.host", host);
    settings.put("mail.smtp.port", Integer.toString(port));
    settings.put("mail.smtp.ssl.enable", Boolean.toString(security == Security.TLS));
    settings.put("mail.smtp.starttls.enable", Boolean.toString(security == Security.STARTTLS));
    settings.put("mail.smtp.starttls.required", Boolean.toString(security == Security.STARTTLS));
    settings.put("mail.smtp.ssl.checkserveridentity", "true");
    // With these two the library need not look up this machine's own name.
    String domain = parse(sender).getAddress().replaceFirst(".*@", "");
    settings.put("mail.smtp.localhost", domain);
    settings.put("mail.from", sender);
    for (String timeout : List.of("connectiontimeout", "timeout", "writetimeout")) {
      settings.put("mail.smtp." + timeout, TIMEOUT_MILLIS);
    }
    try {
      MimeMessage mail =
          new MimeMessage(Session.getInstance(settings)) {
            @Override
            protected void updateMessageID() throws MessagingException {
              setHeader("Message-ID", "<" + message.id() + "@" + domain + ">");
            }
          };
      mail.setFrom(parse(sender));
      mail.setRecipient(RecipientType.TO, parse(to));
      mail.setSubject(message.subject(), "UTF-8");
      mail.setHeader("Auto-Submitted", "auto-generated");
      mail.setText(message.text(), "UTF-8");
      if (login.isEmpty()) {
        Transport.send(mail);
      } else {
        Transport.send(mail, login, password);
      }
    } catch (MessagingException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
