package org.unseen.io.json;

import org.unseen.core.Question;

/** A question of the reader, as JSON. */
public final class JsonQuestion {
  private JsonQuestion() {}

  public static String of(Question question) {
    return JsonWriter.document(
        out ->
            out.object(
                "question",
                question,
                asked ->
                    out.text("text", asked.text())
                        .objects(
                            "choices",
                            asked.choices(),
                            choice ->
                                out.texts("args", choice.args())
                                    .text("summary", choice.summary()))));
  }
}
