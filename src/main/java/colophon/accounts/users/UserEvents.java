package colophon.accounts.users;

import colophon.platform.api.nodes.Ids;
import colophon.platform.callers.Roles;
import colophon.platform.events.EventLog;
import colophon.platform.events.Feeds;
import io.smallrye.graphql.api.Subscription;
import io.smallrye.mutiny.Multi;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.NonNull;

@GraphQLApi
public class UserEvents {
  private final Feeds feeds;
  private final EventLog log;
  private final Users users;
  private final Caller caller;

  UserEvents(Feeds feeds, EventLog log, Users users, Caller caller) {
    this.feeds = feeds;
    this.log = log;
    this.users = users;
    this.caller = caller;
  }

  @Subscription
  @Description(
      "Sends the user after each change to the account, and ends when the account is "
          + "deleted. Requires being this user or having the ADMIN role.")
  public Multi<User> userUpdated(@Id @NonNull @Description("The id of the user.") String id) {
    caller.requireOwner(() -> Ids.parse(id), Roles.ADMIN);
    return feeds.stream(
        () -> log.followOne("user", Ids.parse(id), () -> users.findEvenIfHidden(Ids.parse(id))));
  }
}
