package browser.translate;

import browser.translate.Flow.Target;

/** A switch in a loop, on the variable p. It is the slower layout, but can be entered anywhere. */
final class SwitchLayout implements Layout {
    private final Sites sites;
    private final boolean resumes;
    private final boolean catches;

    SwitchLayout(Sites sites, boolean resumes, boolean catches) {
        this.sites = sites;
        this.resumes = resumes;
        this.catches = catches;
    }

    @Override
    public String start() {
        String rethrow = resumes && catches ? "if(x!==null){r=x;x=null;throw r}" : "";
        return "O:for(;;)" + (catches ? "try{" : "{") + rethrow + "switch(p){case 0:";
    }

    @Override
    public String arriveAt(Target target) {
        return "case " + target.number + ":";
    }

    @Override
    public String jump(int from, Target target) {
        return jumpTo(target);
    }

    static String jumpTo(Target target) {
        return "{p=" + target.number + ";continue}";
    }

    @Override
    public String after(int position) {
        return "";
    }

    @Override
    public String end() {
        return catches ? "}}catch(e){s0=R.caught(e);switch(p){" + sites.handlers() + "}throw s0}" : "}}";
    }
}
