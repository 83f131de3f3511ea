package org.snapaltimetry.io.internal.cryosat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * An Earth Explorer file built from the format's tables, sharing no constant with the reader. Every
 * block starts as a sound measurement of 31 March 2015, 50 ms after the one before.
 */
public final class DblBytes {
  public static final int HEADER = 1247 + 1112 + 2 * 280;

  /** A record's size, and the offsets of its groups and sizes of their blocks. */
  private record Shape(
      int size, int orbitSize, int measurements, int corrections, int echoes, int echoSize) {}

  private final String name;
  private final Shape shape;
  private final ByteBuffer bytes;

  public DblBytes(String type, char baseline, int records) {
    name = "CS_TEST_" + type + "_20150331T034023_20150331T034032_" + baseline + "001";
    shape =
        switch (type.endsWith("FR") ? "FBR" : type.substring(4, 7) + baseline) {
          case "FBR" -> new Shape(331184, 84, 1680, 3360, 3424, 16388);
          case "SARB" -> new Shape(11084, 84, 1680, 3360, 3724, 368);
          case "SARC" -> new Shape(16564, 102, 2040, 3720, 4084, 624);
          case "LRMC" -> new Shape(9444, 102, 2040, 3720, 4084, 268);
          default -> new Shape(9084, 84, 1680, 3360, 3724, 268);
        };
    bytes = ByteBuffer.allocate(HEADER + records * shape.size());
    bytes.put(header(records).getBytes(StandardCharsets.US_ASCII));
    for (int block = 0; block < 20 * records; block++) {
      fill(block, type.contains("LRM") ? 0x0440 : 0x0840);
    }
    for (int record = 0; record < records; record++) {
      for (int item = 0; item < 11; item++) {
        corrections(record, 4 * item, -100 * (item + 1) - 20 * record);
      }
      corrections(record, 44, 3);
      corrections(record, 52, 0xFFF00000);
    }
  }

  private String header(int records) {
    String main = "PRODUCT=\"" + name + "       \"\nSPH_SIZE=+0000001672<bytes>\n";
    String descriptor =
        "DS_TYPE=M\nDS_OFFSET=%+021d<bytes>\nNUM_DSR=%+011d\nDSR_SIZE=%+011d<bytes>\n";
    return String.format(
        "%-2358s\n%-279s\n%-279s\n",
        main,
        String.format(Locale.ROOT, descriptor, HEADER, records, shape.size()),
        String.format(Locale.ROOT, descriptor.replace("=M", "=R"), 0, 0, 0));
  }

  private void fill(int block, int mode) {
    time(block, 5568, 13258 + block / 20, 50_000 * (block % 20));
    orbit(block, 12, 2_000_000);
    orbit(block, 16, mode << 16);
    orbit(block, 20, 0x44402000);
    int[] counterToBaseline = {
      block + 1,
      500_000_000 - 30_000 * block,
      -1_700_000_000,
      730_000_000,
      -22_200,
      2_000_000,
      -3_000_000,
      6_000_000,
      999_998,
      1745,
      0,
      -2618,
      3491,
      -999_990
    };
    for (int i = 0; i < counterToBaseline.length; i++) {
      orbit(block, 24 + 4 * i, counterToBaseline[i]);
    }
    bytes.putLong(at(block, shape.measurements(), 84), 4_870_000_000L);
    int[] agcToGainCorrection = {2000, 1600, 3500, 3400, 20_000_000, -42, -4463, -1, -85, -2};
    for (int i = 0; i < agcToGainCorrection.length; i++) {
      measurement(block, 24 + 4 * i, agcToGainCorrection[i]);
    }
    if (shape.echoSize() < 1000) {
      int tail = shape.echoSize() == 624 ? 512 : 256;
      echo(block).putChar(2 * 40, (char) 65535).putChar(2 * 41, (char) 1000);
      echo(block).putInt(tail, 500_000_000).putInt(tail + 4, -60).putChar(tail + 8, (char) 200);
    }
  }

  public String name() {
    return name;
  }

  public byte[] toArray() {
    return bytes.array().clone();
  }

  public Path writeTo(Path folder) throws IOException {
    return Files.write(folder.resolve(name + ".DBL"), bytes.array());
  }

  void time(int block, int day, int second, int microsecond) {
    orbit(block, 0, day);
    orbit(block, 4, second);
    orbit(block, 8, microsecond);
  }

  void orbit(int block, int offset, int value) {
    bytes.putInt(at(block, 0, shape.orbitSize()) + offset, value);
  }

  void measurement(int block, int offset, int value) {
    bytes.putInt(at(block, shape.measurements(), 84) + offset, value);
  }

  void corrections(int record, int offset, int value) {
    bytes.putInt(HEADER + record * shape.size() + shape.corrections() + offset, value);
  }

  ByteBuffer echo(int block) {
    return bytes.slice(at(block, shape.echoes(), shape.echoSize()), shape.echoSize());
  }

  private int at(int block, int group, int blockSize) {
    return HEADER + block / 20 * shape.size() + group + block % 20 * blockSize;
  }
}
