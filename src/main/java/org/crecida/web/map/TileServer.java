package org.crecida.web.map;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.text.Refusal;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/**
 * The tile server that an administrator has named.
 *
 * @param address with {z}, {x} and {y}; empty if there is none, and no other host is then asked
 * @param credit what its terms require the map to say
 */
@Component
public record TileServer(
    @Value("${CRECIDA_TILE_URL:}") String address,
    @Value("${CRECIDA_TILE_CREDIT:}") String credit) {
  /** One fixed host, since it goes into the content security policy as it is. */
  private static final Pattern ADDRESS =
      Pattern.compile("(https?://[A-Za-z0-9.-]+(:\\d{1,5})?)/([^\\s{}]|\\{([xyz]|-y)})*");

  public TileServer {
    address = address.strip();
    if (!address.isEmpty()
        && !(ADDRESS.matcher(address).matches()
            && address.contains("{z}")
            && address.contains("{x}")
            && address.contains("y}"))) {
      throw Refusal.of("map.refusal.tile-address");
    }
  }

  /** The scheme, host and port that images may come from; empty if there is none. */
  public String origin() {
    Matcher parts = ADDRESS.matcher(address);
    return parts.matches() ? parts.group(1) : "";
  }
}
