package colophon.works;

import colophon.platform.api.nodes.Node;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.unions.WorkResult;
import jakarta.persistence.Entity;
import org.eclipse.microprofile.graphql.Description;

@Entity
@Description("Two or more books that are editions of the same text.")
public class Work extends NodeEntity implements Node, WorkResult {

  /** It bounds the books that one change of a work locks and announces. */
  static final int MAX_EDITIONS = 1_000;
}
