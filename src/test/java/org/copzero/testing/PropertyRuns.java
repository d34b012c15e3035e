package org.copzero.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Registered for every property of the project: gives a fixed seed to each that names none, and
 * under {@code mvn verify -Dsoak} multiplies its tries by a hundred.
 */
public final class PropertyRuns implements AroundPropertyHook {
  /** What the tries are multiplied by in this run. */
  public static final int FACTOR = Boolean.getBoolean("soak") ? 100 : 1;

  private static final int DEFAULT_TRIES = 1000;

  /** Lowered for mutation testing. */
  private static final int MOST_TRIES = Integer.getInteger("property.tries", Integer.MAX_VALUE);

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    PropertyAttributes attributes = context.attributes();
    if (context.targetMethod().getParameterCount() > 0) {
      attributes.setTries(Math.min(MOST_TRIES, attributes.tries().orElse(DEFAULT_TRIES) * FACTOR));
      // The name makes properties that share an arbitrary see different samples.
      String seedOfName = Integer.toString(context.targetMethod().getName().hashCode());
      attributes.setSeed(attributes.seed().orElse(seedOfName));
    }
    return property.execute();
  }
}
