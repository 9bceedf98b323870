var de=Object.defineProperty;var pe=Object.getOwnPropertyDescriptor;var g=(n,e,t,s)=>{for(var r=s>1?void 0:s?pe(e,t):e,i=n.length-1,o;i>=0;i--)(o=n[i])&&(r=(s?o(e,t,r):o(r))||r);return s&&r&&de(e,t,r),r};var Z=globalThis,tt=Z.ShadowRoot&&(Z.ShadyCSS===void 0||Z.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,$t=Symbol(),Rt=new WeakMap,W=class{constructor(e,t,s){if(this._$cssResult$=!0,s!==$t)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(tt&&e===void 0){let s=t!==void 0&&t.length===1;s&&(e=Rt.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),s&&Rt.set(t,e))}return e}toString(){return this.cssText}},Ut=n=>new W(typeof n=="string"?n:n+"",void 0,$t),vt=(n,...e)=>{let t=n.length===1?n[0]:e.reduce((s,r,i)=>s+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(r)+n[i+1],n[0]);return new W(t,n,$t)},Nt=(n,e)=>{if(tt)n.adoptedStyleSheets=e.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(let t of e){let s=document.createElement("style"),r=Z.litNonce;r!==void 0&&s.setAttribute("nonce",r),s.textContent=t.cssText,n.appendChild(s)}},_t=tt?n=>n:n=>n instanceof CSSStyleSheet?(e=>{let t="";for(let s of e.cssRules)t+=s.cssText;return Ut(t)})(n):n;var{is:he,defineProperty:ue,getOwnPropertyDescriptor:me,getOwnPropertyNames:ge,getOwnPropertySymbols:fe,getPrototypeOf:$e}=Object,et=globalThis,Ht=et.trustedTypes,ve=Ht?Ht.emptyScript:"",_e=et.reactiveElementPolyfillSupport,F=(n,e)=>n,J={toAttribute(n,e){switch(e){case Boolean:n=n?ve:null;break;case Object:case Array:n=n==null?n:JSON.stringify(n)}return n},fromAttribute(n,e){let t=n;switch(e){case Boolean:t=n!==null;break;case Number:t=n===null?null:Number(n);break;case Object:case Array:try{t=JSON.parse(n)}catch{t=null}}return t}},st=(n,e)=>!he(n,e),Lt={attribute:!0,type:String,converter:J,reflect:!1,useDefault:!1,hasChanged:st};Symbol.metadata??=Symbol("metadata"),et.litPropertyMetadata??=new WeakMap;var T=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=Lt){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let s=Symbol(),r=this.getPropertyDescriptor(e,s,t);r!==void 0&&ue(this.prototype,e,r)}}static getPropertyDescriptor(e,t,s){let{get:r,set:i}=me(this.prototype,e)??{get(){return this[t]},set(o){this[t]=o}};return{get:r,set(o){let l=r?.call(this);i?.call(this,o),this.requestUpdate(e,l,s)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??Lt}static _$Ei(){if(this.hasOwnProperty(F("elementProperties")))return;let e=$e(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(F("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(F("properties"))){let t=this.properties,s=[...ge(t),...fe(t)];for(let r of s)this.createProperty(r,t[r])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[s,r]of t)this.elementProperties.set(s,r)}this._$Eh=new Map;for(let[t,s]of this.elementProperties){let r=this._$Eu(t,s);r!==void 0&&this._$Eh.set(r,t)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let s=new Set(e.flat(1/0).reverse());for(let r of s)t.unshift(_t(r))}else e!==void 0&&t.push(_t(e));return t}static _$Eu(e,t){let s=t.attribute;return s===!1?void 0:typeof s=="string"?s:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let s of t.keys())this.hasOwnProperty(s)&&(e.set(s,this[s]),delete this[s]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return Nt(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,s){this._$AK(e,s)}_$ET(e,t){let s=this.constructor.elementProperties.get(e),r=this.constructor._$Eu(e,s);if(r!==void 0&&s.reflect===!0){let i=(s.converter?.toAttribute!==void 0?s.converter:J).toAttribute(t,s.type);this._$Em=e,i==null?this.removeAttribute(r):this.setAttribute(r,i),this._$Em=null}}_$AK(e,t){let s=this.constructor,r=s._$Eh.get(e);if(r!==void 0&&this._$Em!==r){let i=s.getPropertyOptions(r),o=typeof i.converter=="function"?{fromAttribute:i.converter}:i.converter?.fromAttribute!==void 0?i.converter:J;this._$Em=r;let l=o.fromAttribute(t,i.type);this[r]=l??this._$Ej?.get(r)??l,this._$Em=null}}requestUpdate(e,t,s,r=!1,i){if(e!==void 0){let o=this.constructor;if(r===!1&&(i=this[e]),s??=o.getPropertyOptions(e),!((s.hasChanged??st)(i,t)||s.useDefault&&s.reflect&&i===this._$Ej?.get(e)&&!this.hasAttribute(o._$Eu(e,s))))return;this.C(e,t,s)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,t,{useDefault:s,reflect:r,wrapped:i},o){s&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,o??t??this[e]),i!==!0||o!==void 0)||(this._$AL.has(e)||(this.hasUpdated||s||(t=void 0),this._$AL.set(e,t)),r===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(t){Promise.reject(t)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[r,i]of this._$Ep)this[r]=i;this._$Ep=void 0}let s=this.constructor.elementProperties;if(s.size>0)for(let[r,i]of s){let{wrapped:o}=i,l=this[r];o!==!0||this._$AL.has(r)||l===void 0||this.C(r,void 0,i,l)}}let e=!1,t=this._$AL;try{e=this.shouldUpdate(t),e?(this.willUpdate(t),this._$EO?.forEach(s=>s.hostUpdate?.()),this.update(t)):this._$EM()}catch(s){throw e=!1,this._$EM(),s}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM()}updated(e){}firstUpdated(e){}};T.elementStyles=[],T.shadowRootOptions={mode:"open"},T[F("elementProperties")]=new Map,T[F("finalized")]=new Map,_e?.({ReactiveElement:T}),(et.reactiveElementVersions??=[]).push("2.1.2");var yt=globalThis,jt=n=>n,rt=yt.trustedTypes,Dt=rt?rt.createPolicy("lit-html",{createHTML:n=>n}):void 0,xt="$lit$",C=`lit$${Math.random().toFixed(9).slice(2)}$`,wt="?"+C,be=`<${wt}>`,N=document,Y=()=>N.createComment(""),G=n=>n===null||typeof n!="object"&&typeof n!="function",At=Array.isArray,Wt=n=>At(n)||typeof n?.[Symbol.iterator]=="function",bt=`[ 	
\f\r]`,K=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,It=/-->/g,qt=/>/g,R=RegExp(`>|${bt}(?:([^\\s"'>=/]+)(${bt}*=${bt}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Bt=/'/g,Vt=/"/g,Ft=/^(?:script|style|textarea|title)$/i,St=n=>(e,...t)=>({_$litType$:n,strings:e,values:t}),p=St(1),Be=St(2),Ve=St(3),y=Symbol.for("lit-noChange"),h=Symbol.for("lit-nothing"),zt=new WeakMap,U=N.createTreeWalker(N,129);function Jt(n,e){if(!At(n)||!n.hasOwnProperty("raw"))throw Error("invalid template strings array");return Dt!==void 0?Dt.createHTML(e):e}var Kt=(n,e)=>{let t=n.length-1,s=[],r,i=e===2?"<svg>":e===3?"<math>":"",o=K;for(let l=0;l<t;l++){let a=n[l],u,d,c=-1,m=0;for(;m<a.length&&(o.lastIndex=m,d=o.exec(a),d!==null);)m=o.lastIndex,o===K?d[1]==="!--"?o=It:d[1]!==void 0?o=qt:d[2]!==void 0?(Ft.test(d[2])&&(r=RegExp("</"+d[2],"g")),o=R):d[3]!==void 0&&(o=R):o===R?d[0]===">"?(o=r??K,c=-1):d[1]===void 0?c=-2:(c=o.lastIndex-d[2].length,u=d[1],o=d[3]===void 0?R:d[3]==='"'?Vt:Bt):o===Vt||o===Bt?o=R:o===It||o===qt?o=K:(o=R,r=void 0);let f=o===R&&n[l+1].startsWith("/>")?" ":"";i+=o===K?a+be:c>=0?(s.push(u),a.slice(0,c)+xt+a.slice(c)+C+f):a+C+(c===-2?l:f)}return[Jt(n,i+(n[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),s]},Q=class n{constructor({strings:e,_$litType$:t},s){let r;this.parts=[];let i=0,o=0,l=e.length-1,a=this.parts,[u,d]=Kt(e,t);if(this.el=n.createElement(u,s),U.currentNode=this.el.content,t===2||t===3){let c=this.el.content.firstChild;c.replaceWith(...c.childNodes)}for(;(r=U.nextNode())!==null&&a.length<l;){if(r.nodeType===1){if(r.hasAttributes())for(let c of r.getAttributeNames())if(c.endsWith(xt)){let m=d[o++],f=r.getAttribute(c).split(C),v=/([.?@])?(.*)/.exec(m);a.push({type:1,index:i,name:v[2],strings:f,ctor:v[1]==="."?nt:v[1]==="?"?ot:v[1]==="@"?at:L}),r.removeAttribute(c)}else c.startsWith(C)&&(a.push({type:6,index:i}),r.removeAttribute(c));if(Ft.test(r.tagName)){let c=r.textContent.split(C),m=c.length-1;if(m>0){r.textContent=rt?rt.emptyScript:"";for(let f=0;f<m;f++)r.append(c[f],Y()),U.nextNode(),a.push({type:2,index:++i});r.append(c[m],Y())}}}else if(r.nodeType===8)if(r.data===wt)a.push({type:2,index:i});else{let c=-1;for(;(c=r.data.indexOf(C,c+1))!==-1;)a.push({type:7,index:i}),c+=C.length-1}i++}}static createElement(e,t){let s=N.createElement("template");return s.innerHTML=e,s}};function H(n,e,t=n,s){if(e===y)return e;let r=s!==void 0?t._$Co?.[s]:t._$Cl,i=G(e)?void 0:e._$litDirective$;return r?.constructor!==i&&(r?._$AO?.(!1),i===void 0?r=void 0:(r=new i(n),r._$AT(n,t,s)),s!==void 0?(t._$Co??=[])[s]=r:t._$Cl=r),r!==void 0&&(e=H(n,r._$AS(n,e.values),r,s)),e}var it=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:s}=this._$AD,r=(e?.creationScope??N).importNode(t,!0);U.currentNode=r;let i=U.nextNode(),o=0,l=0,a=s[0];for(;a!==void 0;){if(o===a.index){let u;a.type===2?u=new D(i,i.nextSibling,this,e):a.type===1?u=new a.ctor(i,a.name,a.strings,this,e):a.type===6&&(u=new lt(i,this,e)),this._$AV.push(u),a=s[++l]}o!==a?.index&&(i=U.nextNode(),o++)}return U.currentNode=N,r}p(e){let t=0;for(let s of this._$AV)s!==void 0&&(s.strings!==void 0?(s._$AI(e,s,t),t+=s.strings.length-2):s._$AI(e[t])),t++}},D=class n{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,s,r){this.type=2,this._$AH=h,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=s,this.options=r,this._$Cv=r?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=H(this,e,t),G(e)?e===h||e==null||e===""?(this._$AH!==h&&this._$AR(),this._$AH=h):e!==this._$AH&&e!==y&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):Wt(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==h&&G(this._$AH)?this._$AA.nextSibling.data=e:this.T(N.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:s}=e,r=typeof s=="number"?this._$AC(e):(s.el===void 0&&(s.el=Q.createElement(Jt(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===r)this._$AH.p(t);else{let i=new it(r,this),o=i.u(this.options);i.p(t),this.T(o),this._$AH=i}}_$AC(e){let t=zt.get(e.strings);return t===void 0&&zt.set(e.strings,t=new Q(e)),t}k(e){At(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,s,r=0;for(let i of e)r===t.length?t.push(s=new n(this.O(Y()),this.O(Y()),this,this.options)):s=t[r],s._$AI(i),r++;r<t.length&&(this._$AR(s&&s._$AB.nextSibling,r),t.length=r)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let s=jt(e).nextSibling;jt(e).remove(),e=s}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},L=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,s,r,i){this.type=1,this._$AH=h,this._$AN=void 0,this.element=e,this.name=t,this._$AM=r,this.options=i,s.length>2||s[0]!==""||s[1]!==""?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=h}_$AI(e,t=this,s,r){let i=this.strings,o=!1;if(i===void 0)e=H(this,e,t,0),o=!G(e)||e!==this._$AH&&e!==y,o&&(this._$AH=e);else{let l=e,a,u;for(e=i[0],a=0;a<i.length-1;a++)u=H(this,l[s+a],t,a),u===y&&(u=this._$AH[a]),o||=!G(u)||u!==this._$AH[a],u===h?e=h:e!==h&&(e+=(u??"")+i[a+1]),this._$AH[a]=u}o&&!r&&this.j(e)}j(e){e===h?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},nt=class extends L{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===h?void 0:e}},ot=class extends L{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==h)}},at=class extends L{constructor(e,t,s,r,i){super(e,t,s,r,i),this.type=5}_$AI(e,t=this){if((e=H(this,e,t,0)??h)===y)return;let s=this._$AH,r=e===h&&s!==h||e.capture!==s.capture||e.once!==s.once||e.passive!==s.passive,i=e!==h&&(s===h||r);r&&this.element.removeEventListener(this.name,this,s),i&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},lt=class{constructor(e,t,s){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=s}get _$AU(){return this._$AM._$AU}_$AI(e){H(this,e)}},Yt={M:xt,P:C,A:wt,C:1,L:Kt,R:it,D:Wt,V:H,I:D,H:L,N:ot,U:at,B:nt,F:lt},ye=yt.litHtmlPolyfillSupport;ye?.(Q,D),(yt.litHtmlVersions??=[]).push("3.3.3");var Gt=(n,e,t)=>{let s=t?.renderBefore??e,r=s._$litPart$;if(r===void 0){let i=t?.renderBefore??null;s._$litPart$=r=new D(e.insertBefore(Y(),i),i,void 0,t??{})}return r._$AI(n),r};var Et=globalThis,w=class extends T{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=Gt(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return y}};w._$litElement$=!0,w.finalized=!0,Et.litElementHydrateSupport?.({LitElement:w});var xe=Et.litElementPolyfillSupport;xe?.({LitElement:w});(Et.litElementVersions??=[]).push("4.2.2");var O=n=>(e,t)=>{t!==void 0?t.addInitializer(()=>{customElements.define(n,e)}):customElements.define(n,e)};var we={attribute:!0,type:String,converter:J,reflect:!1,hasChanged:st},Ae=(n=we,e,t)=>{let{kind:s,metadata:r}=t,i=globalThis.litPropertyMetadata.get(r);if(i===void 0&&globalThis.litPropertyMetadata.set(r,i=new Map),s==="setter"&&((n=Object.create(n)).wrapped=!0),i.set(t.name,n),s==="accessor"){let{name:o}=t;return{set(l){let a=e.get.call(this);e.set.call(this,l),this.requestUpdate(o,a,n,!0,l)},init(l){return l!==void 0&&this.C(o,void 0,n,l),l}}}if(s==="setter"){let{name:o}=t;return function(l){let a=this[o];e.call(this,l),this.requestUpdate(o,a,n,!0,l)}}throw Error("Unsupported decorator location: "+s)};function A(n){return(e,t)=>typeof t=="object"?Ae(n,e,t):((s,r,i)=>{let o=r.hasOwnProperty(i);return r.constructor.createProperty(i,s),o?Object.getOwnPropertyDescriptor(r,i):void 0})(n,e,t)}function $(n){return A({...n,state:!0,attribute:!1})}var j=(n,e,t)=>(t.configurable=!0,t.enumerable=!0,Reflect.decorate&&typeof e!="object"&&Object.defineProperty(n,e,t),t);function ct(n,e){return(t,s,r)=>{let i=o=>o.renderRoot?.querySelector(n)??null;if(e){let{get:o,set:l}=typeof s=="object"?t:r??(()=>{let a=Symbol();return{get(){return this[a]},set(u){this[a]=u}}})();return j(t,s,{get(){let a=o.call(this);return a===void 0&&(a=i(this),(a!==null||this.hasUpdated)&&l.call(this,a)),a}})}return j(t,s,{get(){return i(this)}})}}var _="pro_monitor";async function x(n,e,t,s=!1){let[r,i]=e.split(".");return(await n.callWS({type:"call_service",domain:r,service:i,service_data:t,return_response:s})).response}function I(n,e,t){return n.callWS({type:`${_}/${e}`,language:n.language,...t})}async function Qt(n,e){let{message:t="",translation_domain:s,translation_key:r,...i}=e,o=i.translation_placeholders??{};return s===_?I(n,"explain",{key:r,placeholders:o}).catch(()=>t):t}var Tt=class{constructor(e={}){this.resources=e}get(e,t={}){return this.fill(`common.${e}`,t)}entity(e,t){return this.fill(`entity.${e}.${t}.name`,{})}option(e,t){return this.fill(`entity.select.${e}.state.${t}`,{})}fill(e,t){return(this.resources[`component.${_}.${e}`]??"").replace(/\{(\w+)\}/g,(r,i)=>String(t[i]??""))}};var kt=new Map,Se=new Map;async function Ee(n,e){let t=await Promise.all(["common","entity"].map(s=>n.callWS({type:"frontend/get_translations",language:e,category:s,integration:[_]})));return new Tt(Object.fromEntries(t.flatMap(s=>Object.entries(s.resources))))}function Xt(n){let{language:e}=n,t=kt.get(e);return t||(t=Ee(n,e),kt.set(e,t),t.then(s=>Se.set(e,s),()=>kt.delete(e))),t}async function Zt(n){let e=new Uint8Array(await n.slice(0,1000001).arrayBuffer());return btoa(Array.from(e,t=>String.fromCharCode(t)).join(""))}function Ct(n,e,t){let s=document.createElement("a");s.href=URL.createObjectURL(new Blob([e],{type:t})),s.download=n,s.click(),setTimeout(()=>URL.revokeObjectURL(s.href),6e4)}function dt(n,e){Ct(`${n}.json`,`${JSON.stringify(e,null,2)}
`,"application/json")}var pt=vt`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    color: var(--primary-text-color);
    /* The theme's own colour is too pale for text. */
    --accent: color-mix(in srgb, var(--primary-color) 55%, var(--primary-text-color));
  }
  :host(:not(pro-monitor-backups)) {
    gap: 16px;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
  }
  a {
    color: var(--accent);
  }
  nav {
    display: flex;
    justify-content: center;
    border-bottom: 1px solid var(--divider-color);
  }
  nav a {
    padding: 12px 16px;
    border-bottom: 2px solid transparent;
    color: inherit;
    text-decoration: none;
  }
  nav a[aria-current] {
    border-color: var(--primary-color);
    color: var(--accent);
    font-weight: 500;
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    height: var(--header-height, 56px);
    padding: 0 16px;
  }
  h1,
  h2 {
    margin: 0;
    font-size: 20px;
    font-weight: 400;
  }
  main {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
    box-sizing: border-box;
    width: 100%;
    max-width: 960px;
    margin: 0 auto;
    padding: 16px;
  }
  main.monitors {
    max-width: 1400px;
  }
  .jobs,
  .outcome {
    position: sticky;
    bottom: 8px;
    display: grid;
    gap: 8px;
  }
  .outcome p:not(:empty) {
    padding: 8px 12px;
    border-radius: 8px;
    background: var(--secondary-background-color);
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 16px;
    border: 1px solid var(--divider-color);
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--card-background-color);
    overflow-wrap: break-word;
  }
  p,
  ul {
    margin: 0;
    padding: 0;
  }
  .row,
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }
  li {
    padding: 8px 0;
    border-top: 1px solid var(--divider-color);
  }
  .grow {
    flex: 1 1 220px;
    min-width: 0;
  }
  label.grow {
    display: grid;
    gap: 4px;
  }
  small,
  label.grow span {
    display: block;
    color: var(--secondary-text-color);
  }
  select,
  input[type="text"],
  input[type="search"],
  button {
    box-sizing: border-box;
    min-width: 0;
    min-height: 40px;
    padding: 0 12px;
    border: 1px solid var(--divider-color);
    border-radius: 8px;
    background: var(--card-background-color);
    color: inherit;
    font: inherit;
  }
  button {
    border-radius: 20px;
    color: var(--accent);
    cursor: pointer;
  }
  button.main {
    border-color: transparent;
    background: var(--accent);
    color: var(--card-background-color);
  }
  button.plain {
    padding: 0;
    border: none;
    border-radius: 4px;
    background: none;
    text-align: start;
  }
  button:disabled {
    opacity: 0.5;
    cursor: default;
  }
  progress {
    accent-color: var(--primary-color);
  }
  .warning,
  [role="alert"] {
    padding: 8px 12px;
    border-left: 4px solid var(--warning-color);
    background: var(--secondary-background-color);
  }
  [role="alert"] {
    border-color: var(--error-color);
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 4px 8px;
    text-align: start;
  }
  tbody tr {
    border-top: 1px solid var(--divider-color);
  }
  tbody th {
    font-weight: 400;
  }
  .fleet thead button {
    color: inherit;
    font-weight: 500;
  }
  [aria-sort="ascending"] button::after {
    content: " ↑" / "";
  }
  [aria-sort="descending"] button::after {
    content: " ↓" / "";
  }
  .troubled {
    background: color-mix(in srgb, var(--warning-color) 14%, transparent);
  }
  .troubled small {
    color: inherit;
  }
  .details {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 440px));
    align-items: start;
    gap: 16px;
    padding: 8px 0;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 4px 12px;
    margin: 0 0 12px;
  }
  dt {
    color: var(--secondary-text-color);
  }
  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
  @media (max-width: 1200px) {
    .fleet tr > :nth-child(n + 7) {
      display: none;
    }
  }
  @media (max-width: 700px) {
    main,
    section {
      padding: 8px;
    }
    .fleet tr > :nth-child(n + 4) {
      display: none;
    }
    .fleet :is(th, td) {
      padding: 4px;
    }
    .lines thead,
    .lines td:empty {
      display: none;
    }
    .lines :is(tbody, tr, td) {
      display: block;
      padding: 2px 0;
    }
    .lines td:first-child {
      font-weight: 500;
    }
    .lines td:not(:first-child)::before {
      content: attr(data-heading) ": ";
      color: var(--secondary-text-color);
    }
  }
  summary {
    padding: 4px 0;
    cursor: pointer;
  }
`;var q=n=>n.target.value;function ht(n,e){let t=new Intl.Collator(n.language,{numeric:!0});return[...e].sort((s,r)=>t.compare(s.name,r.name))}function ut(n,e){return p`<table class="lines">
    <thead>
      <tr>
        ${n.map(t=>p`<th scope="col">${t}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${e.map(t=>p`<tr>
            ${t.map((s,r)=>p`<td data-heading=${n[r]??""}>${s}</td>`)}
          </tr>`)}
    </tbody>
  </table>`}var b=class extends w{constructor(){super(...arguments);this.failure="";this.notice=""}static{this.styles=pt}async attempt(t){this.failure="",this.notice=this.texts.get("card_working");try{let s=await t();this.notice=typeof s=="string"?s:this.texts.get("card_done")}catch(s){this.notice="",this.failure=await Qt(this.hass,s)||this.texts.get("card_failed")}}renderOutcome(){return p`<div class="outcome">
      ${this.failure?p`<p role="alert">${this.failure}</p>`:h}
      <p role="status">${this.notice}</p>
    </div>`}button(t,s,r,i=!1){let o=this.texts.get(t);return p`<button
      aria-label=${s?`${o}: ${s}`:h}
      ?disabled=${i}
      @click=${()=>this.attempt(r)}
    >
      ${o}
    </button>`}when(t){let s=new Date(t??""),r={dateStyle:"medium",timeStyle:"short"};return isNaN(s.getTime())?"":s.toLocaleString(this.hass.language,r)}};g([A({attribute:!1})],b.prototype,"hass",2),g([A({attribute:!1})],b.prototype,"texts",2),g([A({attribute:!1})],b.prototype,"overview",2),g([$()],b.prototype,"failure",2),g([$()],b.prototype,"notice",2);var te="all",ke=["failed","would_change","restored","sent","unchecked","skipped","unchanged"],Te=["skipped","unchanged","unchecked"],S=class extends b{constructor(){super(...arguments);this.allPlaces=!1}get monitors(){return ht(this.hass,this.overview.monitors)}get targets(){let{monitors:t,chosen:s}=this,r=t.filter(i=>i.device_id===s);return s===te?t:r.length?r:t.slice(0,1)}get visits(){return this.allPlaces&&this.targets.some(t=>t.has_places)}render(){let{texts:t,overview:s,targets:r}=this;return p`
      <section>${r.length?this.renderForm(r):t.get("no_monitors")}</section>
      ${this.report?this.renderReport(this.report):h}
      <section>
        <div class="row">
          <h2 class="grow">${t.get("stored")}</h2>
          <button @click=${()=>this.fileField.click()}>${t.get("upload")}</button>
          <input id="file" type="file" hidden @change=${this.upload} />
        </div>
        ${s.backups.length?h:t.get("none_stored")}
        <ul>
          ${[...s.backups].reverse().map(i=>this.renderStored(i,r))}
        </ul>
      </section>
      ${this.renderOutcome()}
    `}renderForm(t){let{texts:s,monitors:r,chosen:i}=this,o=d=>this.allPlaces=d.target.checked,l=d=>t.reduce((c,m)=>c+m.holds[d],0),a={read:l("read"),assumed:l("assumed")},u=()=>this.setReference({});return p`
      <div class="row">
        <label class="grow">
          <span>${s.get("monitor")}</span>
          <select @change=${d=>this.chosen=q(d)}>
            ${r.map(({device_id:d,name:c})=>p`<option value=${d} ?selected=${d===i}>${c}</option>`)}
            ${r.length>1?p`<option value=${te}>${s.get("all_monitors")}</option>`:h}
          </select>
        </label>
        <label class="grow">
          <span>${s.get("name")}</span>
          <input id="name" type="text" maxlength="200" placeholder=${this.usualName(t)} />
        </label>
      </div>
      ${a.read+a.assumed?p`<p>${s.get("holds",a)}</p>`:p`<p class="warning">${s.get("holds_nothing")}</p>`}
      <div class="row">
        <div class="grow">
          <label ?hidden=${!t.some(d=>d.has_places)}>
            <input type="checkbox" .checked=${this.allPlaces} @change=${o} />
            ${s.get("all_places")}
          </label>
        </div>
        ${t.some(d=>d.has_reference)?this.button("drop_reference","",u):h}
        <button
          class="main"
          ?disabled=${t.some(d=>d.job)}
          @click=${()=>this.attempt(()=>this.backUp(t))}
        >
          ${s.get("back_up")}
        </button>
      </div>
      ${this.visits?p`<p class="warning">${s.get("visiting")}</p>`:h}
    `}renderStored(t,s){let{texts:r}=this,{name:i}=t,o=[t.model,this.when(t.created),r.get(t.settings?"settings_count":"no_settings",{count:t.settings}),t.has_places?r.get("all_places"):""],l=s.length===1&&!s[0]?.job?s[0]:void 0,a=()=>x(this.hass,`${_}.get_backup`,{name:i},!0);return p`<li>
      <div class="grow">${i}<small>${o.filter(Boolean).join(" \xB7 ")}</small></div>
      <div class="row">
        ${this.button("download",i,async()=>dt(i,await a()))}
        ${this.button("check",i,()=>this.restore(t,l,!0),!l)}
        ${this.button("restore",i,()=>this.restore(t,l,!1),!l)}
        ${this.button("set_reference",i,()=>this.setReference({name:i}),!s.length)}
        ${this.button("delete",i,async()=>confirm(r.get("confirm_delete",{backup:i}))?x(this.hass,`${_}.delete_backup`,{name:i}):"")}
      </div>
    </li>`}renderReport(t){let{texts:s}=this,r=["setting","value","reason"].map(i=>s.get(i));return p`<section id="report">
      <h2>${t.title}</h2>
      ${ke.map(i=>{let o=t.lines.filter(l=>l.outcome===i);return o.length?p`<details ?open=${!Te.includes(i)}>
              <summary>${s.get(`outcome_${i}`)}: ${o.length}</summary>
              ${ut(r,o.map(l=>l.cells))}
            </details>`:h})}
    </section>`}usualName(t){let s=new Date().toLocaleString("sv");return t.length===1?`${t[0]?.name} ${s}`:s}async onAll(t,s){let r=this.targets.map(a=>a.entity_id),{monitors:i}=await x(this.hass,`${_}.${t}`,{entity_id:r,...s},!0),o=i.flatMap(a=>a.reason??[]);this.failure=o.slice(0,5).join(" ");let l={done:i.length-o.length,count:i.length};return this.texts.get(i.length>1?"done_for":"card_done",l)}async backUp(t){let s=this.nameField.value.trim()||this.usualName(t),r={name:s,all_places:this.visits},[i,...o]=t;if(!i||o.length)return this.onAll("backup",r);let l=!(i.holds.read+i.holds.assumed);return await x(this.hass,`${_}.backup`,{entity_id:i.entity_id,...r}),this.nameField.value="",this.texts.get(l?"saved_empty":"saved",{name:s})}setReference(t){return this.onAll("set_reference",t)}async restore(t,s,r){let{texts:i}=this,o={backup:t.name,monitor:s?.name??""},l=t.has_places?`

${i.get("visiting")}`:"";if(!r&&!confirm(i.get("confirm_restore",o)+l))return"";this.report=void 0;let a={device_id:s?.device_id,backup:t.name,all_places:this.visits};this.report={lines:await I(this.hass,"backups/restore",{...a,dry_run:r}),title:i.get(r?"report_check":"report_restore",o)},await this.updateComplete,this.reportSection?.scrollIntoView({block:"nearest"})}upload(){let t=this.fileField.files?.[0];if(t)return this.attempt(async()=>{let s=await Zt(t).finally(()=>this.fileField.value=""),r=t.name.replace(/(.)\.\w+$/,"$1");return this.texts.get("saved",await I(this.hass,"backups/upload",{name:r,content:s}))})}};g([$()],S.prototype,"chosen",2),g([$()],S.prototype,"allPlaces",2),g([$()],S.prototype,"report",2),g([ct("#name")],S.prototype,"nameField",2),g([ct("#file")],S.prototype,"fileField",2),g([ct("#report")],S.prototype,"reportSection",2),S=g([O("pro-monitor-stored")],S);var Ce=["tab_monitors","tab_backups"],B=class extends b{constructor(){super(...arguments);this.chosen=[]}get sides(){let{monitors:t,backups:s}=this.overview,r=(i,o,l)=>({name:o,group:i,value:JSON.stringify(l)});return[...ht(this.hass,t).map(({name:i,device_id:o})=>r("tab_monitors",i,{device_id:o})),...[...s].reverse().map(({name:i})=>r("tab_backups",i,{backup:i}))]}render(){let{texts:t,sides:s,comparison:r}=this,i=[0,1].flatMap(o=>s.find(l=>l.value===this.chosen[o])??s[o]??[]);return i.length<2?p`<section>${t.get("nothing_to_compare")}</section>`:p`<section>
        <p>${t.get("compare_help")}</p>
        <div class="row">${i.map((o,l)=>this.renderChoice(s,o,l))}</div>
        <div class="row">${this.button("tab_compare","",()=>this.compare(i))}</div>
      </section>
      ${r?p`<section>
              <h2>
                ${t.get("compared",{count:r.lines.length,of:r.compared})}
              </h2>
              ${r.lines.length?ut([t.get("setting"),...r.names],r.lines):h}
            </section>`:h}
      ${this.renderOutcome()}`}renderChoice(t,s,r){let i=l=>this.chosen=Object.assign([...this.chosen],{[r]:q(l)}),o=l=>p`<option value=${l.value} ?selected=${l===s}>${l.name}</option>`;return p`<label class="grow">
      <span>${this.texts.get(r?"second":"first")}</span>
      <select @change=${i}>
        ${Ce.map(l=>p`<optgroup label=${this.texts.get(l)}>
              ${t.filter(a=>a.group===l).map(o)}
            </optgroup>`)}
      </select>
    </label>`}async compare(t){this.comparison=void 0;let s=t.map(i=>JSON.parse(i.value)),r=await I(this.hass,"backups/compare",{sides:s});this.comparison={...r,names:t.map(i=>i.name)}}};g([$()],B.prototype,"chosen",2),g([$()],B.prototype,"comparison",2),B=g([O("pro-monitor-compare")],B);var ee={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},mt=n=>(...e)=>({_$litDirective$:n,values:e}),V=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,s){this._$Ct=e,this._$AM=t,this._$Ci=s}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}};var Pe={},Pt=mt(class extends V{constructor(){super(...arguments),this.ot=Pe}render(n,e){return e()}update(n,[e,t]){if(Array.isArray(e)){if(Array.isArray(this.ot)&&this.ot.length===e.length&&e.every((s,r)=>s===this.ot[r]))return y}else if(this.ot===e)return y;return this.ot=Array.isArray(e)?Array.from(e):e,this.render(e,t)}});var{I:Oe}=Yt,se=n=>n;var re=()=>document.createComment(""),z=(n,e,t)=>{let s=n._$AA.parentNode,r=e===void 0?n._$AB:e._$AA;if(t===void 0){let i=s.insertBefore(re(),r),o=s.insertBefore(re(),r);t=new Oe(i,o,n,n.options)}else{let i=t._$AB.nextSibling,o=t._$AM,l=o!==n;if(l){let a;t._$AQ?.(n),t._$AM=n,t._$AP!==void 0&&(a=n._$AU)!==o._$AU&&t._$AP(a)}if(i!==r||l){let a=t._$AA;for(;a!==i;){let u=se(a).nextSibling;se(s).insertBefore(a,r),a=u}}}return t},M=(n,e,t=n)=>(n._$AI(e,t),n),Me={},ie=(n,e=Me)=>n._$AH=e,ne=n=>n._$AH,gt=n=>{n._$AR(),n._$AA.remove()};var oe=(n,e,t)=>{let s=new Map;for(let r=e;r<=t;r++)s.set(n[r],r);return s},ae=mt(class extends V{constructor(n){if(super(n),n.type!==ee.CHILD)throw Error("repeat() can only be used in text expressions")}dt(n,e,t){let s;t===void 0?t=e:e!==void 0&&(s=e);let r=[],i=[],o=0;for(let l of n)r[o]=s?s(l,o):o,i[o]=t(l,o),o++;return{values:i,keys:r}}render(n,e,t){return this.dt(n,e,t).values}update(n,[e,t,s]){let r=ne(n),{values:i,keys:o}=this.dt(e,t,s);if(!Array.isArray(r))return this.ut=o,i;let l=this.ut??=[],a=[],u,d,c=0,m=r.length-1,f=0,v=i.length-1;for(;c<=m&&f<=v;)if(r[c]===null)c++;else if(r[m]===null)m--;else if(l[c]===o[f])a[f]=M(r[c],i[f]),c++,f++;else if(l[m]===o[v])a[v]=M(r[m],i[v]),m--,v--;else if(l[c]===o[v])a[v]=M(r[c],i[v]),z(n,a[v+1],r[c]),c++,v--;else if(l[m]===o[f])a[f]=M(r[m],i[f]),z(n,r[c],r[m]),m--,f++;else if(u===void 0&&(u=oe(o,f,v),d=oe(l,c,m)),u.has(l[c]))if(u.has(l[m])){let k=d.get(o[f]),ft=k!==void 0?r[k]:null;if(ft===null){let Mt=z(n,r[c]);M(Mt,i[f]),a[f]=Mt}else a[f]=M(ft,i[f]),z(n,r[c],ft),r[k]=null;f++}else gt(r[m]),m--;else gt(r[c]),c++;for(;f<=v;){let k=z(n,a[v+1]);M(k,i[f]),a[f++]=k}for(;c<=m;){let k=r[c++];k!==null&&gt(k)}return this.ut=o,ie(n,a),y}});var X=["name","status","area","model","input","availability","operating_hours","temperature","last_backup"],le=["address","serial_number","firmware","drift"],Re={availability:"%",operating_hours:"h",temperature:"\xB0C"},Ue=["connecting","unreachable","standby","starting","stopping","busy"],ce=100,Ne=5e3,P=class extends b{constructor(){super(...arguments);this.search="";this.count=ce}connectedCallback(){super.connectedCallback(),this.refresh()}disconnectedCallback(){super.disconnectedCallback(),clearTimeout(this.timer)}async refresh(){if(clearTimeout(this.timer),!document.hidden||!this.all){let t=x(this.hass,`${_}.report`,{},!0);this.all=(await t.catch(()=>{}))?.monitors??this.all}this.isConnected&&(this.timer=window.setTimeout(()=>{this.refresh()},Ne))}text(t,s){let{texts:r}=this,i=t[s];if(i===null)return t.unknown.includes(s)?r.get("card_unknown"):"";let o=String(i);return s==="status"?o=r.get(Ue.includes(o)?`card_${o}`:`status_${o}`):s==="input"?o=this.inputName(t,o):s==="last_backup"?o=this.when(o):typeof i=="boolean"?o=r.get(i?"yes":"no"):typeof i=="number"&&(o=`${i.toLocaleString(this.hass.language)}\xA0${Re[s]}`),t.assumed.includes(s)?r.get("card_assumed_value",{value:o}):o}inputName(t,s){let r=String(t.input_key);return this.texts.option("input",r)||this.texts.option("channel",r)||s}troubles(t){return t.attention.filter(s=>s!=="unreachable").map(s=>s==="signal"?this.texts.get("card_no_signal"):this.texts.entity("binary_sensor",s))}found(){let{order:t,hass:s}=this,r=this.search.toLowerCase().split(/\s+/).filter(Boolean),i=a=>{let d=[...[...X,...le].map(c=>this.text(a,c)),...this.troubles(a)].join(" ").toLowerCase();return r.every(c=>d.includes(c))},o=new Intl.Collator(s.language,{numeric:!0}),l=(a,u)=>{if(!t)return+!a.attention.length-+!u.attention.length;let[d,c]=[a[t.column],u[t.column]];if(d===null||c===null)return+(d===null)-+(c===null);let m=typeof d=="number";return t.sign*(m?d-Number(c):o.compare(String(d),String(c)))};return(this.all??[]).filter(a=>!r.length||i(a)).sort((a,u)=>l(a,u)||o.compare(a.name,u.name))}render(){let{texts:t,all:s,search:r,order:i,count:o,open:l}=this;if(!s)return p`<p role="status">${t.get("card_working")}</p>`;let a=this.renderRoot.querySelector("pro-monitor-card");a&&Object.assign(a,{hass:this.hass});let u=s.filter(d=>d.attention.length).length;return p`<section>
        <div class="row">
          <input
            class="grow"
            type="search"
            aria-label=${t.get("search")}
            placeholder=${t.get("search")}
            @input=${d=>this.search=q(d)}
          />
          ${this.button("download_csv","",()=>this.downloadCsv())}
          <a href="/config/integrations/dashboard/add?domain=${_}"
            >${t.get("dashboard_add")}</a
          >
        </div>
        <p>${t.get("fleet_summary",{count:s.length,troubled:u})}</p>
        ${Pt([s,t,r,i,o,l],()=>this.renderTable())}
      </section>
      ${this.renderOutcome()}`}renderTable(){let t=this.found();if(!t.length)return p`<p>${this.texts.get(this.all?.length?"nothing_found":"no_monitors")}</p>`;let s=()=>this.count+=ce;return p`<table class="fleet">
        <thead>
          <tr>
            ${X.map(r=>this.renderHeading(r))}
          </tr>
        </thead>
        <tbody>
          ${ae(t.slice(0,this.count),r=>r.device_id??r.name,r=>this.renderLine(r))}
        </tbody>
      </table>
      ${t.length>this.count?p`<button @click=${s}>${this.texts.get("show_more")}</button>`:h}`}renderHeading(t){let s=this.order?.column===t?this.order.sign:0,r=()=>this.order=s<0?void 0:{column:t,sign:s?-1:1};return p`<th
      scope="col"
      aria-sort=${s?s>0?"ascending":"descending":h}
    >
      <button class="plain" @click=${r}>${this.texts.get(`column_${t}`)}</button>
    </th>`}renderLine(t){let s=this.open===t.device_id,r=()=>this.open=s?void 0:t.device_id;return p`<tr class=${t.attention.length?"troubled":""}>
        <th scope="row">
          <button class="plain" aria-expanded=${s} @click=${r}>${t.name}</button>
        </th>
        <td>
          ${this.text(t,"status")}
          ${this.troubles(t).map(i=>p`<small>${i}</small>`)}
        </td>
        ${X.slice(2).map(i=>p`<td>${this.text(t,i)}</td>`)}
      </tr>
      ${s?p`<tr class="opened">
              <td colspan=${X.length}>${this.renderOpened(t)}</td>
            </tr>`:h}`}renderOpened(t){let{hass:s,texts:r}=this,{entity_id:i,device_id:o,name:l}=t,a=Object.values(s.entities).find(m=>m.device_id===o&&m.translation_key==="identify"),u=async()=>dt(l,await x(s,`${_}.verify`,{entity_id:i},!0)),d=[...X.slice(3),...le].filter(m=>this.text(t,m)),c=this.overview.monitors.some(m=>m.device_id===o);return p`<div class="details">
      ${c&&i?p`<pro-monitor-card
              .hass=${s}
              .config=${Pt([i],()=>({entity:i}))}
            ></pro-monitor-card>`:h}
      <div>
        <dl>
          ${d.map(m=>p`<dt>${r.get(`column_${m}`)}</dt>
                <dd>${this.text(t,m)}</dd>`)}
        </dl>
        <div class="row">
          <a href="/config/devices/device/${o}">${r.get("open_device")}</a>
          ${a?this.button("identify",l,()=>this.identify(a.entity_id)):h}
          ${c?this.button("record_answers",l,u):h}
        </div>
      </div>
    </div>`}async identify(t){return this.hass.states[t]?.state==="unavailable"?this.texts.get("identify_off"):x(this.hass,"button.press",{entity_id:t})}async downloadCsv(){let{csv:t}=await x(this.hass,`${_}.report`,{format:"csv"},!0);Ct("monitors.csv",`\uFEFF${t}`,"text/csv")}};g([$()],P.prototype,"all",2),g([$()],P.prototype,"search",2),g([$()],P.prototype,"order",2),g([$()],P.prototype,"count",2),g([$()],P.prototype,"open",2),P=g([O("pro-monitor-fleet")],P);var Ot=["monitors","backups","compare"],He=5,E=class extends w{constructor(){super(...arguments);this.narrow=!1}connectedCallback(){super.connectedCallback(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.subscription?.then(t=>t()),this.subscription=void 0}willUpdate(t){this.hass&&(this.subscription??=this.hass.connection.subscribeMessage(s=>this.overview=s,{type:`${_}/backups/subscribe`}),t.has("hass")&&Xt(this.hass).then(s=>this.texts=s))}render(){let{hass:t,texts:s,overview:r,route:i}=this;if(!s||!r)return h;let o=Ot.find(a=>i?.path===`/${a}`)??Ot[0],l=r.monitors.filter(a=>a.job);return p`
      <header>
        <ha-menu-button .hass=${t} .narrow=${this.narrow}></ha-menu-button>
        <h1>${s.get("fleet_title")}</h1>
      </header>
      <nav aria-label=${s.get("fleet_title")}>
        ${Ot.map(a=>p`<a href="${i?.prefix}/${a}" aria-current=${a===o?"page":h}>
              ${s.get(`tab_${a}`)}
            </a>`)}
      </nav>
      <main class=${o??""}>
        ${o==="backups"?p`<pro-monitor-stored
                .hass=${t}
                .texts=${s}
                .overview=${r}
              ></pro-monitor-stored>`:o==="compare"?p`<pro-monitor-compare
                  .hass=${t}
                  .texts=${s}
                  .overview=${r}
                ></pro-monitor-compare>`:p`<pro-monitor-fleet
                  .hass=${t}
                  .texts=${s}
                  .overview=${r}
                ></pro-monitor-fleet>`}
        <div class="jobs">
          ${l.slice(0,He).map(a=>this.renderJob(a,s))}
        </div>
      </main>
    `}renderJob({job:t,name:s,entity_id:r},i){if(!t)return h;let o=`${s}: ${i.get(t.cancelled?"cancelling":`job_${t.kind}`)}`,l=()=>x(this.hass,`${_}.cancel_backup`,{entity_id:r});return p`<section>
      <div class="row">
        <span>${o}</span>
        <progress class="grow" max="100" value=${t.percent} aria-label=${o}></progress>
        <button ?disabled=${t.cancelled} @click=${l}>${i.get("cancel")}</button>
      </div>
    </section>`}};E.styles=pt,g([A({attribute:!1})],E.prototype,"hass",2),g([A({type:Boolean})],E.prototype,"narrow",2),g([A({attribute:!1})],E.prototype,"route",2),g([$()],E.prototype,"texts",2),g([$()],E.prototype,"overview",2),E=g([O("pro-monitor-backups")],E);export{E as AdminPage};
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
lit-html/directive.js:
lit-html/directives/repeat.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/guard.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directive-helpers.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
