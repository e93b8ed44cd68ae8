package org.unseen.inference.spatial;

import java.util.List;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.literature.Citations;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Fitter;
import org.unseen.core.spi.Likelihood;

/** The model of captures at traps under one detection function, which has that function's id. */
public record SpatialModel(DetectionFunction key) implements DetectabilityModel<SpatialCaptures> {
  /** The options that every spatial method reads. */
  public static final List<Option<?>> OPTIONS =
      List.of(MethodOptions.COVARIATES, MethodOptions.EFFECTS, SpatialOptions.BUFFER, Scale.OPTION);

  @Override
  public Descriptor<SpatialCaptures> descriptor() {
    Descriptor<?> own = key.descriptor();
    return Descriptor.of(own.id(), SpatialCaptures.class, own.description())
        .withCitation(Citations.BORCHERS_EFFORD)
        .withDesigns(own.designs().toArray(String[]::new))
        .withOptions(
            Stream.concat(own.options().stream(), OPTIONS.stream()).toArray(Option<?>[]::new));
  }

  @Override
  public Likelihood bind(SpatialCaptures data, Options options) {
    return new SpatialLikelihood(search(data, options).guess());
  }

  @Override
  public Likelihood select(SpatialCaptures data, Options options, Fitter fitter) {
    return new SpatialLikelihood(search(data, options).maximum());
  }

  private MaskSearch search(SpatialCaptures data, Options options) {
    return new MaskSearch(
        new Detection(
            data,
            key.configured(options),
            options.get(Scale.OPTION),
            Detection.Effects.of(options),
            options.get(MethodOptions.COVARIATES)),
        options);
  }
}
