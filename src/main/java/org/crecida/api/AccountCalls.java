package org.crecida.api;

import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import org.crecida.text.Text;
import org.crecida.workspace.Person;
import org.crecida.workspace.account.Administration;
import org.crecida.workspace.account.Identity;
import org.crecida.workspace.account.SignIn;
import org.crecida.workspace.account.Tokens;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The API's description, its tokens and its users. */
@RestController
@RequestMapping("/api/v1")
class AccountCalls {
  private final SignIn signIn;
  private final Tokens tokens;
  private final Administration administration;

  record NewUser(@Nullable String username, @Nullable String name, @Nullable String password) {}

  AccountCalls(SignIn signIn, Tokens tokens, Administration administration) {
    this.signIn = signIn;
    this.tokens = tokens;
    this.administration = administration;
  }

  @GetMapping("/openapi.json")
  ResponseEntity<Resource> description() {
    return ResponseEntity.ok()
        .contentType(MediaType.APPLICATION_JSON)
        .body(new ClassPathResource("api/openapi.json"));
  }

  @PostMapping("/tokens")
  ResponseEntity<Object> createToken(HttpServletRequest request) {
    return ApiSecurity.credentials(request, "Basic")
        .map(AccountCalls::decoded)
        .filter(pair -> pair.contains(":"))
        .map(pair -> pair.split(":", 2))
        .flatMap(pair -> signIn.attempt(pair[0], pair[1], request.getRemoteAddr()))
        .map(account -> tokens.create(account.person(), "API"))
        .map(
            token -> ResponseEntity.status(HttpStatus.CREATED).<Object>body(Map.of("token", token)))
        .orElseGet(
            () ->
                Problems.answer(
                    HttpStatus.UNAUTHORIZED,
                    Text.of("api.refusal.password"),
                    request,
                    Map.of(
                        HttpHeaders.WWW_AUTHENTICATE,
                        "Basic realm=\"Crecida\", charset=\"UTF-8\"")));
  }

  @PostMapping("/users")
  @ResponseStatus(HttpStatus.CREATED)
  Person createUser(@AuthenticationPrincipal Identity caller, @RequestBody NewUser user) {
    return administration.create(
        caller.person(),
        Objects.toString(user.username(), ""),
        Objects.toString(user.name(), ""),
        Objects.toString(user.password(), ""));
  }

  private static String decoded(String base64) {
    try {
      return new String(Base64.getDecoder().decode(base64), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException malformed) {
      return "";
    }
  }
}
