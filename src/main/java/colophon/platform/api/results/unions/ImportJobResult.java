package colophon.platform.api.results.unions;

import io.smallrye.graphql.api.Union;
import org.eclipse.microprofile.graphql.Description;

@Union
@Description("A job, or the reason why none was started.")
public interface ImportJobResult {}
