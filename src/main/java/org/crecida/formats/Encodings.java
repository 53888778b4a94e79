package org.crecida.formats;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text: UTF-8 or UTF-16, with or without a mark, or Windows-1252. */
public final class Encodings {
  private static final int SAMPLE = 400;

  private Encodings() {}

  /** The text, without its byte-order mark. */
  public static String decode(byte[] content) {
    String text = new String(content, charsetOf(content));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static Charset charsetOf(byte[] content) {
    int[] zeros = new int[2];
    int sampled = Math.min(content.length, SAMPLE);
    for (int at = 0; at < sampled; at++) {
      zeros[at % 2] += content[at] == 0 ? 1 : 0;
    }
    int mark = content.length < 2 ? 0 : (content[0] & 0xff) << 8 | (content[1] & 0xff);
    if (mark == 0xfffe || (zeros[1] > sampled / 3 && zeros[0] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (mark == 0xfeff || (zeros[0] > sampled / 3 && zeros[1] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return mark == 0xefbb || isUtf8(content)
        ? StandardCharsets.UTF_8
        : Charset.forName("windows-1252");
  }

  private static boolean isUtf8(byte[] content) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(content);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
