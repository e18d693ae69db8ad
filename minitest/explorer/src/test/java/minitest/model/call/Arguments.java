package minitest.model.call;

import java.lang.constant.MethodTypeDesc;
import minitest.model.Contract;
import minitest.model.Effect;

/** Lets tests in other packages see how a contract's effects are matched to a method's parameters. */
public final class Arguments {
    private Arguments() {}

    /** None if the argument is not looked at, or is taken to be only stored. */
    public static Effect effectOn(int index, Contract contract, MethodTypeDesc method) {
        return Argument.allOf(contract, method).stream()
                .filter(argument -> argument.index() == index)
                .map(Argument::effect)
                .findFirst()
                .orElse(Effect.NONE);
    }
}
