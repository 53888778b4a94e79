package org.crecida.workspace.account;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Base64;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.storage.Packed;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Makes and hashes secrets: passwords slowly, and long random ones by SHA-256. */
final class Secrets {

  /** Where bcrypt stops reading. */
  private static final int LONGEST_PASSWORD_BYTES = 72;

  private static final SecureRandom RANDOM = new SecureRandom();
  private static final PasswordEncoder PASSWORDS =
      PasswordEncoderFactories.createDelegatingPasswordEncoder();

  private Secrets() {}

  static String random() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  static String digest(String secret) {
    return Packed.sha256(secret.getBytes(StandardCharsets.UTF_8));
  }

  static String hash(String password) {
    if (password.isBlank() || password.length() < Accounts.SHORTEST_PASSWORD) {
      throw new Refusal(
          Text.of("account.refusal.short-password", Accounts.SHORTEST_PASSWORD), "password");
    }
    if (tooLong(password)) {
      throw new Refusal(
          Text.of("account.refusal.long-password", LONGEST_PASSWORD_BYTES), "password");
    }
    return PASSWORDS.encode(password);
  }

  /** Takes as long when there is no hash, so that the time does not tell which accounts exist. */
  static boolean matches(String password, @Nullable String hash) {
    if (hash == null || tooLong(password)) {
      PASSWORDS.encode("no such password");
      return false;
    }
    return PASSWORDS.matches(password, hash);
  }

  private static boolean tooLong(String password) {
    return password.getBytes(StandardCharsets.UTF_8).length > LONGEST_PASSWORD_BYTES;
  }
}
