package org.unseen.io.read.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.unseen.core.InputException;
import org.unseen.core.spatial.Place;

/**
 * The polygons of a GeoJSON file (RFC 7946), in the file's own coordinates.
 *
 * @param polygons each as its outline and then its holes
 */
public record GeoJson(String name, List<List<List<Place>>> polygons) {
  /**
   * Reads every Polygon and MultiPolygon, alone or in features and collections.
   *
   * @throws InputException if there is none, or the text is not GeoJSON
   */
  public static GeoJson read(Text text, Notes notes) throws IOException {
    List<List<List<Place>>> polygons = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(text.open())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_OBJECT) {
          object(parser, polygons, notes);
        }
      }
    } catch (JsonProcessingException e) {
      throw new InputException(
          text.name()
              + (e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr())
              + ": This is not a GeoJSON polygon. Export the habitat as GeoJSON, with an x and a y for each corner.",
          e);
    }
    if (polygons.isEmpty()) {
      throw new InputException(
          text.name()
              + ": There is no Polygon or MultiPolygon. Export the habitat as GeoJSON polygons.");
    }
    return new GeoJson(text.name(), polygons);
  }

  // Nested arrays, whose type may be named only after them.
  private record Nest(List<Double> numbers, List<Nest> parts) {}

  private static void object(JsonParser parser, List<List<List<Place>>> polygons, Notes notes)
      throws IOException {
    String type = "";
    Nest coordinates = null;
    for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      if (field.equals("type")) {
        type = parser.getText();
      } else if (field.equals("coordinates")) {
        coordinates = nest(parser);
      } else if (field.equals("geometry") && value == JsonToken.START_OBJECT) {
        object(parser, polygons, notes);
      } else if (Set.of("features", "geometries").contains(field)
          && value == JsonToken.START_ARRAY) {
        while (parser.nextToken() == JsonToken.START_OBJECT) {
          object(parser, polygons, notes);
        }
      }
      parser.skipChildren();
    }
    if (coordinates != null && !type.matches("(Multi)?Polygon")) {
      notes.add("Geometries that are not polygons were left out.");
    } else if (coordinates != null) {
      for (Nest polygon : type.equals("Polygon") ? List.of(coordinates) : coordinates.parts) {
        List<List<Place>> rings = new ArrayList<>();
        for (Nest ring : polygon.parts) {
          if (ring.parts.size() < 3
              || ring.parts.stream().anyMatch(corner -> corner.numbers.size() < 2)) {
            throw new JsonParseException(parser, "A ring needs three corners");
          }
          rings.add(
              ring.parts.stream()
                  .map(corner -> new Place(corner.numbers.get(0), corner.numbers.get(1)))
                  .toList());
        }
        polygons.add(rings);
      }
    }
  }

  private static Nest nest(JsonParser parser) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw new JsonParseException(parser, "Coordinates are an array");
    }
    Nest nest = new Nest(new ArrayList<>(), new ArrayList<>());
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.currentToken().isNumeric() && Double.isFinite(parser.getDoubleValue())) {
        nest.numbers.add(parser.getDoubleValue());
      } else {
        nest.parts.add(nest(parser));
      }
    }
    return nest;
  }
}
