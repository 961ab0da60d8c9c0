package dev.frontis.plugins.images;

import dev.frontis.api.DiagnosticException;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes the bytes of copies. Decoding is most of the work, and the copies of one photo are asked
 * for together, so the last few photos stay decoded: one for each core, unless the heap is short.
 */
final class Darkroom {
  /** Besides the decoded photo: its halves, and the largest copy with what its encoder needs. */
  private static final int WORKING_BYTES_PER_PIXEL = 4;

  private final HeapBudget budget;
  private final Map<String, Slot> recent = new LinkedHashMap<>(16, 0.75f, true);

  private static final class Slot {
    SoftReference<@Nullable Picture> picture = new SoftReference<>(null);
  }

  Darkroom(HeapBudget budget) {
    this.budget = budget;
  }

  byte[] develop(Photo photo, Size size, Format format, int quality) {
    // A decoder keeps a few rows besides, which counts in a picture that is one long row.
    long pixels = photo.size().pixels() + 2L * photo.size().width();
    long need = pixels * (photo.pixelBytes() + WORKING_BYTES_PER_PIXEL);
    if (!budget.holds(need)) {
      throw beyondHeap(photo, need);
    }
    Slot slot = slot(photo);
    synchronized (slot) {
      return budget.spend(need, () -> develop(slot, photo, size, format, quality));
    }
  }

  private static byte[] develop(Slot slot, Photo photo, Size size, Format format, int quality) {
    try {
      Picture picture = slot.picture.get();
      if (picture == null) {
        picture = Picture.decode(photo.bytes());
        slot.picture = new SoftReference<>(picture);
      }
      return Lighter.encode(photo, picture, size, format, quality);
    } catch (IOException e) {
      throw Photo.damaged(photo.file(), e);
    } catch (OutOfMemoryError e) {
      throw beyondHeap(photo, Runtime.getRuntime().maxMemory());
    }
  }

  private static DiagnosticException beyondHeap(Photo photo, long need) {
    Size size = photo.size();
    return Photo.beyondHeap(photo.file(), size.width() + " by " + size.height() + " pixels", need);
  }

  private synchronized Slot slot(Photo photo) {
    Slot slot = recent.computeIfAbsent(photo.checksum(), key -> new Slot());
    if (recent.size() > Runtime.getRuntime().availableProcessors()) {
      recent.remove(recent.keySet().iterator().next());
    }
    return slot;
  }
}
