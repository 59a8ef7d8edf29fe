package colophon.accounts;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Input("UserInput")
@Description("A new account.")
public record UserInput(
    @NonNull @Description("Unique regardless of case.") String email,
    @NonNull @Description("From 12 to 1,024 characters of any kind.") String password,
    @Description("The given name, which is public.") @Nullable String firstName,
    @Description("The family name, which is public.") @Nullable String lastName) {}
