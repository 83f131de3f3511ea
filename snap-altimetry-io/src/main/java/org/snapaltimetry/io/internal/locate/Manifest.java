package org.snapaltimetry.io.internal.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapaltimetry.io.internal.netcdf.StatedMd5;

/** What a SAFE manifest states of its files. */
final class Manifest {
  private static final Pattern SIZE = Pattern.compile("\\ssize=[\"'](\\d{1,18})[\"']");
  private static final Pattern NAME = Pattern.compile("\\shref=[\"'](?:\\./)?([^\"']+)[\"']");
  private static final Pattern MD5 = Pattern.compile("MD5[\"']>\\s*(\\p{XDigit}{32})\\s*<");

  /** A file as the agency published it. */
  record Entry(String name, long size, String md5) {
    StatedMd5 checksum() {
      return new StatedMd5(
          md5,
          "the data file is damaged: its MD5 is not that in its manifest. Download it again; or,"
              + " if it was edited on purpose, separate it from the manifest");
    }
  }

  private Manifest() {}

  /** They come last, and parsing the 100 kB of XML before them would cost more than the check. */
  static List<Entry> entries(String xml) {
    List<Entry> entries = new ArrayList<>();
    int end = 0;
    for (int at = xml.indexOf("<byteStream"); at >= 0; at = xml.indexOf("<byteStream", end)) {
      end = xml.indexOf("</byteStream>", at);
      if (end < 0) {
        break;
      }
      Matcher size = SIZE.matcher(xml).region(at, end);
      Matcher name = NAME.matcher(xml).region(at, end);
      Matcher md5 = MD5.matcher(xml).region(at, end);
      if (size.find() && name.find() && md5.find()) {
        entries.add(new Entry(name.group(1), Long.parseLong(size.group(1)), md5.group(1)));
      }
    }
    return entries;
  }
}
