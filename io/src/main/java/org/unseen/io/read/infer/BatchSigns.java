package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.List;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.words.Terms;

/** The signs of a row for each individual that says only whether it had a mark. */
final class BatchSigns extends Signs {
  private final List<Column> recaptured = draft.all(ColumnRole.RECAPTURED);

  BatchSigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  void find() {
    switch (slot.role()) {
      case RECAPTURED -> {
        Fact flag =
            all(
                column -> column.distinct <= 3,
                value(Terms::recaptured),
                any(ONLY_MARKS, not(NUMERIC)));
        byName(flag);
        each(
            SHAPE,
            "it says who had a mark",
            flag,
            any(
                says(MARKED),
                key("marks?|clip|finclip"),
                value(cell -> cell.matches("(?i)re-?cap.*"))));
      }
      case OCCASION -> {
        // The first sample has no recapture, which tells the samples from the places.
        Profile again = profile.where(row -> Terms.recaptured(row.cell(recaptured.get(0).index)));
        List<Column> samples =
            open(
                VARIES,
                REPEATS,
                FEW,
                column ->
                    again.combinations(List.of(column)) < profile.combinations(List.of(column)));
        String why = "one of its values has no recapture";
        each(
            NAME,
            why,
            those(samples, any(says(OCCASION, PASS, VISIT, SESSION), key("sample|event"))));
        each(SHAPE, "it holds dates", VARIES, REPEATS, DATES);
        each(OPEN, why, those(samples, UNKNOWN));
      }
      case MARKED -> byName(VARIES, not(fixedBy(recaptured)));
      default -> named(COUNT, COUNTS);
    }
  }

  @Override
  void weigh() {
    boolean guessed = !some(recaptured, draft::stated);
    boolean ids = guessed && anyOpen(says(ID), LIKE_IDS);
    draft.weigh(AGAINST, "the individuals have ids", ids);
    draft.weigh(FOR, "many rows say who had a mark", !ids && enoughRows());
    draft.weigh(AGAINST, "there are few rows", guessed && !enoughRows());
    open(OF_SPECIES, VARIES)
        .forEach(species -> draft.doubt(species, "holds more than one value", splitBy(species)));
  }
}
