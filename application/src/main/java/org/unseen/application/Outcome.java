package org.unseen.application;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.unseen.io.write.Chart;
import org.unseen.io.write.Format;

/**
 * A finished piece of work, which can be written in each of its forms.
 *
 * @param text the result in a format
 * @param page the HTML report, given the command that repeats the work
 * @param charts the figures
 */
public record Outcome(
    Function<Format, String> text, UnaryOperator<String> page, Supplier<List<Chart>> charts) {}
