package org.copzero.input.binary;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.copzero.input.text.SyntaxException;
import org.copzero.input.text.Unpacked;
import org.copzero.runtime.StoppedException;

/**
 * Unpacks a zip archive that is held in memory. The JDK's stream does not serve: it takes an
 * archive that is cut between two members for whole.
 */
final class ZipArchive {
  private ZipArchive() {}

  /** Each member's content by its name, in order. The limit on size holds for all together. */
  static Map<String, byte[]> members(byte[] archive) throws SyntaxException {
    Map<String, byte[]> members = new LinkedHashMap<>();
    Unpacked unpacked = new Unpacked();
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(archive)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getGeneralPurposeBit().usesEncryption()
            || (entry.getMethod() != ZipMethod.STORED.getCode()
                && entry.getMethod() != ZipMethod.DEFLATED.getCode())) {
          throw new SyntaxException(
              "the zip archive is encrypted, or packed by another method than deflate");
        }
        byte[] content = unpacked.read(() -> zip.getInputStream(entry));
        CRC32 sum = new CRC32();
        sum.update(content);
        if (sum.getValue() != entry.getCrc() || members.put(entry.getName(), content) != null) {
          throw new ZipException();
        }
      }
      return members;
    } catch (SyntaxException | StoppedException passed) {
      throw passed;
    } catch (IOException | RuntimeException e) {
      throw new SyntaxException("the zip archive is damaged or cut short");
    }
  }
}
