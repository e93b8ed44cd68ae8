package org.unseen.application;

import java.util.Optional;
import org.unseen.core.InputException;
import org.unseen.core.data.Input;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.io.read.Preview;

/**
 * How some data were read, or why they could not be.
 *
 * @param preview their first rows, if they are a table
 * @param input what was read, unless it was refused
 * @param design the kind of study, unless it was refused
 * @param refusal the reason, with any question, if it was
 */
public record Inspection(
    Optional<Preview> preview,
    Optional<Input> input,
    Optional<DesignDescriptor> design,
    Optional<InputException> refusal) {}
