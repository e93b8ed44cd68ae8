package org.unseen.it;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that is an xlsx workbook. */
final class Workbooks {
  private Workbooks() {}

  /** Takes each sheet by its name, as lines of cells between commas. */
  static Path write(Path file, Map<String, String> sheets) throws IOException {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    sheets.forEach(
        (name, cells) -> {
          names.append("<sheet name='%1$s' sheetId='%1$s' r:id='%1$s'/>".formatted(name));
          links.append(
              "<Relationship Id='%1$s' Type='%2$s/worksheet' Target='%1$s.xml'/>"
                  .formatted(name, relations));
          parts.put("xl/" + name + ".xml", sheet(cells));
        });
    parts.put(
        "[Content_Types].xml",
        """
        <Types><Override PartName='/xl/workbook.xml' ContentType='%1$s.sheet.main+xml'/>
        <Override PartName='/xl/styles.xml' ContentType='%1$s.styles+xml'/></Types>
        """
            .formatted(type));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + relations + "'><sheets>" + names + "</sheets></workbook>");
    parts.put("xl/styles.xml", "<styleSheet/>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private static String sheet(String cells) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int row = 0;
    for (String line : cells.lines().toList()) {
      xml.append("<row r='").append(++row).append("'>");
      char column = 'A';
      for (String cell : line.split(",", -1)) {
        xml.append(
            "<c r='%s%d' t='inlineStr'><is><t>%s</t></is></c>".formatted(column++, row, cell));
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }
}
