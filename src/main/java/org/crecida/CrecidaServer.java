package org.crecida;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.security.servlet.UserDetailsServiceAutoConfiguration;

/** The web application. */
@SpringBootApplication(
    exclude = UserDetailsServiceAutoConfiguration.class,
    proxyBeanMethods = false)
public class CrecidaServer {
  CrecidaServer() {}

  /** Starts the server. The arguments are Spring properties, such as {@code --server.port=80}. */
  public static void start(String[] arguments) {
    SpringApplication.run(CrecidaServer.class, arguments);
  }
}
