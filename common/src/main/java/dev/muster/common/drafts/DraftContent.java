package dev.muster.common.drafts;

import java.io.Serializable;
import java.util.List;

public record DraftContent(String name, List<DraftStep> steps) implements Serializable {}
